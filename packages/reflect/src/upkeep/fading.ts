import { DAY_MS, strengthAt, type Weighed } from '@cairn/core/internal'

/** What was served within this time is not archived, however weak. */
const IN_USE_MS = 30 * DAY_MS
const FARTHEST_MS = 100 * 365 * DAY_MS

export function isStale({ strength, settings, decay }: Weighed): boolean {
  return decay.halfLife !== null && strength < settings.fading.staleBelow
}

/** When it is stale from, if that is within a century. */
export function staleTime(weighed: Weighed): number | undefined {
  return timeBelow(weighed, weighed.settings.fading.staleBelow)
}

/** When it is archived, if nothing renews it. What someone vouched for stays, unless its kind passes or `stated`. */
export function archiveTime(weighed: Weighed, stated = false): number | undefined {
  const { memory, usage, settings } = weighed
  if (memory.trust !== 'derived' && !stated && !settings.fading.archiveStated.includes(memory.kind)) return undefined
  const faded = timeBelow(weighed, settings.fading.archiveBelow)
  const idle = usage.usedAt ? Date.parse(usage.usedAt) + IN_USE_MS : 0
  // A claim that says how long it holds, or that is yet to hold, is taken at its word.
  return faded && Math.max(faded, idle, Date.parse(memory.validTo ?? memory.at))
}

/** Every curve only falls, so halving finds the moment. */
function timeBelow({ decay }: Weighed, level: number): number | undefined {
  let early = Date.parse(decay.renewedAt)
  let late = early + FARTHEST_MS
  if (decay.halfLife === null || strengthAt(decay, late) >= level) return undefined
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2)
    if (strengthAt(decay, middle) < level) late = middle
    else early = middle
  }
  return late
}
