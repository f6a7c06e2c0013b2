import { z } from 'zod'
import { purpose } from './audience.js'
import { kind, label, timeZone } from './fields.js'
import { gatePolicy } from './gate.js'
import { pageKinds } from './pages.js'
import { defaultPolicy, policyFields, strictestKeeping } from './policy.js'
import { predicateRules } from './predicates.js'
import { ancestryOf } from './scope.js'

/** The languages that keyword search can stem. `none` indexes words as they are written. */
export const languages = [
  'none',
  'arabic',
  'danish',
  'dutch',
  'english',
  'finnish',
  'french',
  'german',
  'hungarian',
  'italian',
  'norwegian',
  'portuguese',
  'romanian',
  'russian',
  'spanish',
  'swedish',
  'turkish',
] as const

export type Language = (typeof languages)[number]

const curve = z.enum(['exponential', 'power-law', 'two-part'])

export type Curve = z.output<typeof curve>

const fading = z
  .strictObject({
    curve: curve.default('exponential'),
    staleBelow: z.number().min(0).max(1).default(0.25).describe('The strength below which a claim is up for review'),
    archiveBelow: z.number().min(0).max(1).default(0.1).describe('The strength below which it may be archived'),
    archiveStated: z.array(kind).default(['state']).describe('The kinds that are archived even if someone stated them'),
  })
  .refine(({ staleBelow, archiveBelow }) => archiveBelow <= staleBelow, 'must not have archiveBelow above staleBelow')

const chore = z.enum(['fade', 'tidy', 'merge', 'promote', 'summarise'])

const kindRules = z.strictObject({
  merge: z.boolean().default(true).describe('Whether the same text, remembered again, is the same memory'),
  halfLife: z.number().positive().max(36_500).nullish().describe('In days. With null it does not fade'),
  curve: curve.optional(),
})

export const settingsSchema = z.object({
  language: z.enum(languages).describe('The language in which keyword search stems words'),
  kinds: z.record(kind, kindRules).describe('Kinds of claim to declare, such as {"recipe": {}}'),
  consent: z
    .record(purpose, z.boolean())
    .describe('Purposes that reads may or may not state, such as {"marketing": false}'),
  timeZone: timeZone.describe('The IANA zone of its reminders and its journal'),
  idleMinutes: z.number().positive().max(525_600).describe('After how long without use a session is idle'),
  sessionHours: z.number().positive().max(87_600).describe('After how long without use a session ends'),
  logDays: z.number().positive().max(36_500).describe('After how long an entry of the operations log expires'),
  auditDays: z.int().min(1).max(36_500).describe('How long the audit log keeps its records'),
  reflection: z.boolean().describe('Whether claims are drawn in the background, once a conversation is quiet'),
  quietMinutes: z.number().min(0).max(525_600).describe('How long a conversation must be quiet for that'),
  predicates: z.record(label, predicateRules).describe('Rules for predicates, such as {"drives": {"single": true}}'),
  gate: gatePolicy.describe('Who lets claims in, by origin: a rule, a model or a person, such as {"user": "person"}'),
  candidateDays: z.number().positive().max(36_500).describe('How long a candidate waits for review before it expires'),
  local: z.boolean().describe('Whether its text must never reach a model on another machine, or a peer'),
  residency: z.array(label).max(64).describe('The regions whose models and peers may get its text. Empty for any'),
  locked: z.boolean().describe('Whether peers are kept from changing the memories that were first recorded here'),
  fading: fading.describe('How claims fade, such as {"curve": "power-law"}. Half-lives are set in kinds'),
  upkeep: z.array(chore).describe('What is done by itself, once a day'),
  ...policyFields,
})

/** What holds in a scope. */
export type Settings = z.output<typeof settingsSchema>

/** What was set on each scope of a tenant, by path. */
export type SettingsByScope = Record<string, Partial<Settings>>

const builtInKinds = ['fact', 'decision', 'preference', 'convention', 'state', 'skill', 'intent', 'observation', 'note']

const defaults: Settings = {
  language: 'english',
  consent: {},
  timeZone: 'UTC',
  idleMinutes: 30,
  sessionHours: 24,
  logDays: 7,
  auditDays: 365,
  reflection: true,
  quietMinutes: 5,
  predicates: {},
  gate: { stated: 'rule', user: 'rule', proposed: 'person', assistant: 'person', tool: 'person', document: 'person' },
  candidateDays: 30,
  local: false,
  residency: [],
  locked: false,
  ...defaultPolicy,
  fading: fading.parse({}),
  upkeep: ['fade', 'tidy', 'merge', 'promote'],
  kinds: {
    ...Object.fromEntries(builtInKinds.map((name) => [name, { merge: true }])),
    ...Object.fromEntries(pageKinds.map((name) => [name, { merge: false, halfLife: null }])),
    // The same words may be attached to two things.
    instruction: { merge: false, halfLife: null },
  },
}

/** Whether a scope's text may go to another machine, in a region that may be unknown. */
export function mayLeaveFor(region: string | undefined, { local, residency }: Settings): boolean {
  return !local && (residency.length === 0 || residency.includes(region ?? ''))
}

const ADDED_UP = ['kinds', 'consent', 'predicates', 'gate'] as const

/** One layer of settings over another. It replaces what it sets, but for those in `ADDED_UP`, which it adds to. */
export function overlay<Lower extends Partial<Settings>>(lower: Lower, upper: Partial<Settings> = {}): Lower {
  const sums = ADDED_UP.filter((name) => upper[name]).map((name) => [name, { ...lower[name], ...upper[name] }])
  return { ...lower, ...upper, ...Object.fromEntries(sums) }
}

/** Settings are inherited down the path, and the nearest one wins, but for holds and minimum periods. */
export function settingsOf(scope: string, byScope: SettingsByScope): Settings {
  const layers = ancestryOf(scope).map((path) => (Object.hasOwn(byScope, path) ? byScope[path] : {}))
  return { ...layers.reduce<Settings>(overlay, defaults), ...strictestKeeping(layers) }
}
