import { type Bus, CairnError, operations, type Requester, warn } from '@cairn/core/internal'
import { z } from 'zod'

/** What an adapter needs of the result of `openMemory`. */
export type MemoryLink = Requester & Pick<Bus, 'on'>

export interface AdapterOptions {
  /** Whose memory it is. Default: `default`. */
  scope?: string
  /** The conversation that turns are filed under. Default: one named after its first message. */
  session?: string
  /** The most context to add to one message. Default: 1000. */
  maxTokens?: number
  /** Leaves out memories that score less, from 0 to 1. Default: 0.15, below which they are unrelated. */
  minScore?: number
  /** With false, no context is added. */
  recall?: boolean
  /** With false, nothing is recorded. */
  capture?: boolean
  /** How long a call waits for memory. Default: 5000. */
  timeoutMs?: number
  /** Gets each failure of memory. Default: a process warning. */
  onError?: (error: CairnError) => void
}

export type Settings = AdapterOptions & Required<Omit<AdapterOptions, 'session'>>

const HOUR_MS = 3_600_000
const { scope, session } = operations.capture.input.shape

const schema = z.strictObject({
  scope,
  session: session.optional(),
  maxTokens: z.int().min(1).max(100_000).default(1000),
  minScore: z.number().min(0).max(1).default(0.15),
  recall: z.boolean().default(true),
  capture: z.boolean().default(true),
  timeoutMs: z.number().positive().max(HOUR_MS).default(5000),
  onError: z.custom<Settings['onError']>((value) => typeof value === 'function', 'must be a function').optional(),
})

/** Checks an adapter's arguments at once: a mistyped or missing scope would put every user in the same one. */
export function settingsOf(memory: MemoryLink, options: AdapterOptions = {}): Settings {
  if (typeof memory?.request !== 'function') {
    throw new CairnError('INVALID_CONFIG', 'The memory is not an open one.', 'Pass the result of `await openMemory()`.')
  }
  const { data, error } = schema.safeParse(options)
  if (!data) {
    const problems = error.issues.map(({ path, message }) => [...path, message].join(': ')).join('; ')
    const hint = `The options are ${Object.keys(schema.shape).join(', ')}.`
    throw new CairnError('INVALID_CONFIG', `The options will not do (${problems}).`, hint)
  }
  if ('scope' in options && options.scope === undefined) {
    throw new CairnError('INVALID_CONFIG', 'The scope is undefined.', 'Name one, or leave it out to share "default".')
  }
  const { onError = warn } = data
  return {
    ...data,
    // A reporter that fails must not fail the call either.
    onError: (failure) => void (async () => onError(failure))().catch(warn),
  }
}
