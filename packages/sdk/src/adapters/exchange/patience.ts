import { CairnError, cancelled } from '@cairn/core/internal'

/** The result of `work`, unless it takes too long or the caller gives up. Its signal says that nobody waits for it. */
export async function within<Result>(
  timeoutMs: number,
  work: (signal: AbortSignal) => Promise<Result>,
  given?: AbortSignal | null,
): Promise<Result> {
  if (given?.aborted) throw cancelled(given.reason)
  const controller = new AbortController()
  const { signal } = controller
  const abandoned = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
  const timer = setTimeout(() => controller.abort(tooSlow(timeoutMs)), timeoutMs)
  const cancel = (): void => controller.abort(cancelled(given?.reason))
  given?.addEventListener('abort', cancel)
  try {
    return await Promise.race([abandoned, work(signal)])
  } finally {
    clearTimeout(timer)
    given?.removeEventListener('abort', cancel)
  }
}

function tooSlow(timeoutMs: number): CairnError {
  const hint = 'The call went on without it. Run `cairn doctor`, or allow a longer time-out.'
  return new CairnError('CANCELLED', `Memory did not answer within ${timeoutMs} ms.`, hint, { details: { timeoutMs } })
}
