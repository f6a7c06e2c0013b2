import { z } from 'zod'
import { importance, kind, oneOrMany } from './fields.js'
import { roles } from './grants.js'
import { DAY_MS } from './strength.js'

const days = z.number().min(0).max(36_500)

const retentionRule = z.strictObject({
  days: days.describe('The age at which it applies'),
  action: z.enum(['archive', 'trash', 'erase']).default('trash'),
  kind: oneOrMany(kind).optional().describe('Default: all but entities and agents'),
  importanceBelow: importance.optional().describe('A memory that has none counts as 0.5'),
  from: z.enum(['at', 'recordedAt']).optional().describe('Default: at for evidence, and recordedAt for the rest'),
  evenPinned: z.boolean().optional(),
  keepDerived: z.boolean().optional().describe('With erase: leave the claims that were drawn from it'),
})

export const personalTypes = ['email', 'phone', 'card', 'bank'] as const

export type RetentionRule = z.output<typeof retentionRule>
export type PersonalType = (typeof personalTypes)[number]

/** The settings that say how long memories stay, and what becomes of the personal data in them. */
export const policyFields = {
  retention: z
    .array(retentionRule)
    .max(64)
    .describe('What goes at what age, such as [{"kind": "turn", "days": 90, "action": "erase"}]'),
  trashDays: days.describe('How long the trash keeps a memory before it is erased'),
  keepDays: days.describe('How long nothing can erase a memory after it is recorded. No scope below can shorten it'),
  hold: z.boolean().describe('A legal hold: nothing is erased or expired. No scope below can lift it'),
  personalData: z.enum(['off', 'flag', 'mask', 'redact', 'refuse']).describe('What to do with personal data'),
  personalTypes: z.array(z.enum(personalTypes)).describe('What counts as personal data'),
  unmaskedFor: z.enum([...roles, 'nobody']).describe('The least role that reads masked data in full. No agent does'),
}

export type Policy = z.output<z.ZodObject<typeof policyFields>>

export const defaultPolicy: Policy = {
  retention: [],
  trashDays: 30,
  keepDays: 0,
  hold: false,
  personalData: 'off',
  personalTypes: [...personalTypes],
  unmaskedFor: 'admin',
}

/** What a scope demands be kept binds all those below it, whatever they set. */
export function strictestKeeping(layers: (Partial<Policy> | undefined)[]): Pick<Policy, 'hold' | 'keepDays'> {
  return {
    hold: layers.some((layer) => layer?.hold),
    keepDays: Math.max(...layers.map((layer) => layer?.keepDays ?? 0)),
  }
}

/** Whether a memory may not be erased at some time. */
export function mustKeep({ recordedAt }: { recordedAt: string }, { hold, keepDays }: Policy, now: string): boolean {
  return hold || (keepDays > 0 && Date.parse(now) < Date.parse(recordedAt) + keepDays * DAY_MS)
}
