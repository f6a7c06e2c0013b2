import { CairnError, type Requester } from '@cairn/core'

const PATIENCE_MS = 2000

/** Returns a check that the database answers. Those that overlap share one query, however long it hangs. */
export function readiness(memory: Requester): () => Promise<void> {
  let asking: Promise<unknown> | undefined
  return async () => {
    asking ??= memory.request('heads', { tenant: 'default' }).finally(() => {
      asking = undefined
    })
    let timer: NodeJS.Timeout | undefined
    const late = new Promise((_, reject) => {
      timer = setTimeout(() => reject(silent()), PATIENCE_MS)
    })
    await Promise.race([asking, late]).finally(() => clearTimeout(timer))
  }
}

function silent(): CairnError {
  return new CairnError('DATABASE_UNREACHABLE', 'The database does not answer.', 'Check that it is running.')
}
