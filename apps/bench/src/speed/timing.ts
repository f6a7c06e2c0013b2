import { ms } from '../report.js'

/** Calls that are made, and not timed, before the rest. */
const WARM_UP = 20
/** Sides take turns in blocks: often enough to share the machine's moods, yet not to inherit each other's garbage. */
const BLOCK = 25

export interface Latency {
  p50: number
  p95: number
}

/** How long something takes, in milliseconds. */
export async function elapsed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** By nearest rank. */
export function percentile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(fraction * values.length) - 1] ?? Number.NaN
}

/** Times each side on the same queries, one call at a time. */
export async function sideBySide<Side extends string>(
  queries: string[],
  sides: Record<Side, (query: string) => Promise<unknown>>,
  warmUp = WARM_UP,
): Promise<Record<Side, Latency>> {
  const runs = Object.entries<(query: string) => Promise<unknown>>(sides).map(([name, call]) => ({
    name,
    call,
    samples: [] as number[],
  }))
  // Reversed, so that no timed query has been seen before.
  const rehearsals = queries.slice(0, warmUp).map((query) => query.split(' ').reverse().join(' '))
  for (const { call } of runs) for (const query of rehearsals) await call(query)
  for (let start = 0; start < queries.length; start += BLOCK) {
    for (const { call, samples } of runs) {
      for (const query of queries.slice(start, start + BLOCK)) samples.push(await elapsed(() => call(query)))
    }
  }
  return Object.fromEntries(
    runs.map(({ name, samples }) => [name, { p50: percentile(samples, 0.5), p95: percentile(samples, 0.95) }]),
  ) as Record<Side, Latency>
}

export function latency({ p50, p95 }: Latency): string {
  return `${ms(p50).replace(' ms', '')} / ${ms(p95)}`
}
