const DAY_MS = 86_400_000

/** How many periods of each length are kept, and which one a time falls in. All are in UTC. */
const periods: [count: number, periodOf: (time: string) => unknown][] = [
  [7, (time) => time.slice(0, 10)],
  // 1970 began on a Thursday, and a week begins on Monday.
  [4, (time) => Math.floor((Date.parse(time) / DAY_MS + 3) / 7)],
  [12, (time) => time.slice(0, 7)],
]

/** The newest of each of the last 7 days, 4 weeks and 12 months that have any, so a long pause loses nothing. */
export function retained(times: string[]): Set<string> {
  const oldestFirst = times.toSorted()
  return new Set(
    periods.flatMap(([count, periodOf]) =>
      [...new Map(oldestFirst.map((time) => [periodOf(time), time])).values()].slice(-count),
    ),
  )
}
