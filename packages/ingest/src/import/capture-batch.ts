import { CairnError } from '@cairn/core'
import type { SessionTurn, Turn } from '../formats/format.js'

/** A turn on its way in. */
export interface Pending extends SessionTurn {
  scope: string
  /** Reports that this turn will not be stored. */
  refuse(error: CairnError): void
}

export type Capture = (input: { scope: string; session: string; turns: Turn[] }) => Promise<void>

/** `capture` takes all of a batch or none. This finds the turns that it objects to, and stores the rest in order. */
export async function captureBatch(batch: Pending[], capture: Capture): Promise<void> {
  if (!batch[0]) return
  try {
    await capture({ scope: batch[0].scope, session: batch[0].session, turns: batch.map(({ turn }) => turn) })
  } catch (error) {
    if (!(error instanceof CairnError) || !isAboutContent(error)) throw error
    for (const part of remainderOf(batch, error)) await captureBatch(part, capture)
  }
}

/** Whether the fault lies with what was sent, so that the rest of the import can go on. */
export function isAboutContent({ code, details }: CairnError): boolean {
  if (code === 'LIMIT_EXCEEDED') return !String(details?.limit).startsWith('scope')
  return code === 'KEY_CONFLICT' || code === 'INVALID_INPUT'
}

/** Refuses the turns that the error points to, and returns what to send next. If it points to none, that is each half. */
function remainderOf(batch: Pending[], error: CairnError): Pending[][] {
  const named = error.details?.turns
  const guilty = new Set<unknown>(batch.length === 1 ? [0] : Array.isArray(named) ? named : [])
  const rest = batch.filter((_, index) => !guilty.has(index))
  if (rest.length === batch.length) return [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)]
  const reason = aboutOneLine(error)
  for (const [index, { refuse }] of batch.entries()) if (guilty.has(index)) refuse(reason)
  return [rest]
}

function aboutOneLine({ code, message, hint }: CairnError): CairnError {
  if (code !== 'KEY_CONFLICT') {
    return new CairnError(code, message.replace(/ of turns\[\d+\]/, ''), hint.replace(' Nothing was written.', ''))
  }
  const advice = 'What was said cannot be changed. Give the line another id or session.'
  return new CairnError(code, 'The session already holds other words, or another speaker, under this id.', advice)
}
