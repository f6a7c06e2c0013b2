import { z } from 'zod'
import { isEvidence, isStructural, type Memory } from './memory.js'
import type { Curve, Settings } from './settings.js'

export const usageSchema = z.object({
  uses: z.int().describe('How often recall and context have served it'),
  helpful: z.int(),
  unhelpful: z.int(),
  usedAt: z.string().optional().describe('When it was last served'),
  renewedAt: z.string().describe('When it was last changed or called helpful. It fades from then on'),
})

export type Usage = z.output<typeof usageSchema>

/** How one memory fades. */
export interface Decay {
  curve: Curve
  /** In days, as use and feedback have stretched it. Null if it does not fade. */
  halfLife: number | null
  /** Its strength at `renewedAt`. */
  peak: number
  renewedAt: string
}

export const DAY_MS = 86_400_000

const HALF_LIVES = new Map(
  Object.entries({ state: 30, intent: 30, decision: 90, observation: 90, convention: 180, skill: 180 }),
)
const USUAL_HALF_LIFE = 365

/** Being served shows little, and a briefing serves what is strong already, so use alone keeps nothing for ever. */
const MOST_FROM_USE = 3
const MOST_FROM_FEEDBACK = 4

/** The share of a two-part curve that goes quickly, such that half of the whole is left after one half-life. */
const QUICK_SHARE = (2 ** -0.25 - 0.5) / (2 ** -0.25 - 2 ** -4)

/** What is left after so many half-lives. */
const remainder: Record<Curve, (age: number) => number> = {
  exponential: (age) => 2 ** -age,
  'power-law': (age) => 1 / (1 + age),
  'two-part': (age) => QUICK_SHARE * 2 ** (-4 * age) + (1 - QUICK_SHARE) * 2 ** (-age / 4),
}

/** `settings` are those of the memory's own scope. */
export function decayOf(memory: Memory, { uses, helpful, unhelpful, renewedAt }: Usage, settings: Settings): Decay {
  const { curve = settings.fading.curve, halfLife = HALF_LIVES.get(memory.kind) ?? USUAL_HALF_LIFE } =
    (Object.hasOwn(settings.kinds, memory.kind) && settings.kinds[memory.kind]) || {}
  if (halfLife === null || memory.pinned || isEvidence(memory) || isStructural(memory)) {
    return { curve, halfLife: null, peak: 1, renewedAt }
  }
  const stretch = Math.min(MOST_FROM_USE, 1 + Math.log2(1 + uses) / 4) * Math.min(MOST_FROM_FEEDBACK, 1 + helpful / 2)
  return { curve, halfLife: halfLife * stretch, peak: (2 + helpful) / (2 + helpful + unhelpful), renewedAt }
}

/** From 0 to 1, at a time in milliseconds since 1970. */
export function strengthAt({ curve, halfLife, peak, renewedAt }: Decay, time: number): number {
  if (halfLife === null) return peak
  return peak * remainder[curve](Math.max(0, time - Date.parse(renewedAt)) / DAY_MS / halfLife)
}
