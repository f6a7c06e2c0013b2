import { z } from 'zod'

/** Where a claim comes from: a caller, with `remember` or `propose`, or the words that it quotes. */
const origin = z.enum(['stated', 'proposed', 'user', 'assistant', 'tool', 'document'])

export type Origin = z.output<typeof origin>

/** Who lets in the claims of each origin. Those of an origin that it does not name wait for a person. */
export const gatePolicy = z.partialRecord(origin, z.enum(['rule', 'model', 'person']))

const ROLES = {
  user: /^(?:user|human)$/i,
  assistant: /^(?:assistant|ai|bot|chatbot|model|agent|claude|chatgpt|gpt|gemini|copilot|codex)(?:$|[:/_\d-])/i,
  system: /^(?:system|developer)$/i,
  tool: /^(?:tool|function)(?:$|[:/_-])/i,
}

/** Speakers are free labels. One that is no role is taken for a person's name. */
export function roleOfSpeaker(speaker: string): keyof typeof ROLES | 'person' {
  const found = Object.entries(ROLES).find(([, pattern]) => pattern.test(speaker.trim()))
  return (found?.[0] as keyof typeof ROLES | undefined) ?? 'person'
}

/** Whose words a piece of evidence holds. */
export function originOf({ kind, speaker }: { kind: string; speaker?: string }): Origin {
  if (kind !== 'turn' || speaker === undefined) return 'document'
  const role = roleOfSpeaker(speaker)
  return role === 'person' ? 'user' : role === 'system' ? 'tool' : role
}
