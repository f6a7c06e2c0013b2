import { isEvidence, type Memory } from './memory.js'

type Identifiable = Pick<Memory, 'scope' | 'kind' | 'text' | 'key' | 'session'>

/** What a keyed memory is: for evidence its session and key, for a claim its key. */
export function keyIdentity(memory: Identifiable): string | undefined {
  if (memory.key === undefined) return undefined
  const { scope, kind, session, key } = memory
  return JSON.stringify(isEvidence(memory) ? [kind, scope, session ?? null, key] : ['key', scope, key])
}

/** What makes two claims the same. People repeat themselves, so evidence has no such identity. */
export function contentIdentity(memory: Identifiable): string | undefined {
  if (isEvidence(memory)) return undefined
  return JSON.stringify(['content', memory.scope, memory.kind, memory.text.trim().normalize('NFC')])
}
