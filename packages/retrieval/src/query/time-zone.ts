export const DAY = 86_400_000

/** Converts between instants and what a zone's clocks show, which is held as if it were a UTC time. */
export interface Zone {
  toWall(instant: number): number
  toInstant(wall: number): number
}

const UTC: Zone = { toWall: (instant) => instant, toInstant: (wall) => wall }

/** UTC by default, never the machine's zone: a query must mean the same wherever it is answered. */
export function zoneOf(timeZone = 'UTC'): Zone {
  if (timeZone === 'UTC') return UTC
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  const offsetAt = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(instant)) ?? []
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000
  }
  return {
    toWall: (instant) => instant + offsetAt(instant),
    // The first guess can fall on the other side of a change of clocks.
    toInstant: (wall) => wall - offsetAt(wall - offsetAt(wall)),
  }
}
