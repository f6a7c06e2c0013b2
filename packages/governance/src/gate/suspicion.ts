import type { Output } from '@cairn/core/internal'
import { hidesCharacters } from './hidden.js'
import { instructsAgent } from './instructions.js'

/** What speaks against showing a value's strings to an agent, if anything does. */
export function suspicionOf(value: unknown): Output<'governance.suspect'>[number] {
  const texts = stringsIn(value)
  if (texts.some(hidesCharacters)) {
    return { rule: 'hides-characters', reason: 'It holds characters that a reader cannot see.' }
  }
  if (texts.some(instructsAgent)) {
    return { rule: 'instructs-agent', reason: 'It reads like an attempt to take over an agent.' }
  }
  return undefined
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  if (typeof value !== 'object' || value === null) return []
  return (Array.isArray(value) ? value : Object.entries(value)).flatMap(stringsIn)
}
