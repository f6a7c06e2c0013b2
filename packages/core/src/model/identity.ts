import { type Audience, audienceKey } from './audience.js'
import { isEvidence, isWorking, type Memory } from './memory.js'

type Identifiable = Pick<Memory, 'scope' | 'kind' | 'text' | 'key' | 'session'> & Audience

/** What a keyed memory is: for evidence its session and key, for a claim its key. Private keys are their owner's own. */
export function keyIdentity(memory: Identifiable): string | undefined {
  if (memory.key === undefined) return undefined
  const { scope, kind, session, key, privateTo } = memory
  const name = isEvidence(memory) ? [kind, scope, session ?? null, key] : [isWorking(memory) ? kind : 'key', scope, key]
  return JSON.stringify(privateTo === undefined ? name : [...name, privateTo])
}

/** What makes two claims the same, their audience included. People repeat themselves, so evidence has no such identity. */
export function contentIdentity(memory: Identifiable): string | undefined {
  if (isEvidence(memory)) return undefined
  return (
    JSON.stringify(['content', memory.scope, memory.kind, memory.text.trim().normalize('NFC')]) + audienceKey(memory)
  )
}
