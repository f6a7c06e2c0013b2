/** What a zone's clocks show at an instant, such as `2025-03-01 09:30`. */
export function clockOf(instant: string, timeZone: string): string {
  // Swedish writes dates as ISO 8601 does.
  return new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }).format(new Date(instant))
}
