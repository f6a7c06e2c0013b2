// A turn's key is PLACE.STEP.TEXT, where PLACE is a digest of all that was said up to its question. A client that
// sends the conversation again arrives at the same keys, and "yes" said twice in it at different ones.
import { createHash } from 'node:crypto'
import type { Reply } from './transcript.js'

/** Starts the key of a tool result that the proxy keeps. Those are fetched on demand, and never added unasked. */
export const TOOL_RESULT_KEY = 'tool-result.'

export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20)
}

/** Clients join a reply's blocks and trim it, each in its own way. */
export function wordsOf(text: string): string {
  return digest(text.replace(/\s+/g, ''))
}

/** Tells one reply to a question from another. */
export function markOf({ text, call }: Reply): string {
  return call ?? wordsOf(text)
}

/** `step` is 0 for the question, and counts the messages from it to a reply. */
export function keyOf(place: string, step: number | string, text: string): string {
  return `${place}.${step}.${digest(text)}`
}

/** Says whether a key is that of one of these questions, of a reply to one, or of a turn with one of these texts. */
export function among(places: string[], texts: string[]): (key?: string) => boolean {
  const digests = new Set([...places, ...texts.map((text) => digest(text))])
  return (key) => key?.split('.').some((part) => digests.has(part)) ?? false
}
