import type { Clock } from '@cairn/core/internal'

/** Whether `clock` has seen every change that `other` has. */
export function hasSeen(clock: Clock, other: Clock): boolean {
  return Object.entries(other).every(([chain, time]) => (clock[chain] ?? 0) >= time)
}

export function joined(one: Clock, other: Clock): Clock {
  const chains = Object.keys({ ...one, ...other })
  return Object.fromEntries(chains.map((chain) => [chain, Math.max(one[chain] ?? 0, other[chain] ?? 0)]))
}

/**
 * After a change on a chain. It is later than all that it has seen, whatever the machine's clock says. A time serves
 * where a count would not: a chain that is restored from a backup would use its counts twice.
 */
export function ticked(clock: Clock, chain: string, at: string): Clock {
  return { ...clock, [chain]: Math.max(Date.parse(at), ...Object.values(clock).map((time) => time + 1)) }
}

/** The latest change that a clock has seen, as text that sorts by time and then by chain. Its value is the field's. */
export function latest(clock: Clock): string {
  const changes = Object.entries(clock).map(([chain, time]) => `${String(time).padStart(16, '0')} ${chain}`)
  return changes.sort().at(-1) ?? ''
}
