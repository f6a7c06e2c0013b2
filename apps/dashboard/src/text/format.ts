const plain = new Intl.NumberFormat('en')
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 })
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' })

const MINUTE_MS = 60_000
export const DAY_MS = 86_400_000

export const number = (value: number): string => plain.format(value)
export const compact = (value: number): string => short.format(value)
export const percent = (share: number): string => `${Math.round(share * 100)}%`

export function count(value: number, one: string, many = `${one}s`): string {
  return `${number(value)} ${value === 1 ? one : many}`
}

export function bytes(size: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, size)) / 3))
  return `${Number((size / 1000 ** power).toPrecision(3))} ${['B', 'kB', 'MB', 'GB'][power]}`
}

/** Prices are in whatever currency was configured, so there is no sign. */
export function cost(value: number): string {
  return value.toFixed(value > 0 && value < 0.01 ? 4 : 2)
}

export function date(time: string | number, timeZone?: string): string {
  return new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium', timeZone })
}

export function clock(time: string): string {
  return new Date(time).toLocaleTimeString(undefined, { timeStyle: 'short' })
}

export function moment(time: string): string {
  return `${date(time)}, ${clock(time)}`
}

/** In words if it is within a week, and else as a date. */
export function ago(time: string, now = Date.now()): string {
  const minutes = Math.trunc((Date.parse(time) - now) / MINUTE_MS)
  const size = Math.abs(minutes)
  if (size < 1) return 'just now'
  if (size < 60) return relative.format(minutes, 'minute')
  if (size < 24 * 60) return relative.format(Math.trunc(minutes / 60), 'hour')
  return size < 7 * 24 * 60 ? relative.format(Math.round(minutes / 24 / 60), 'day') : date(time)
}

/** The first or last instant of a day that a date control gave, in the viewer's zone. */
export function instantOf(day: string | undefined, edge: 'start' | 'end'): string | undefined {
  return (day && new Date(`${day}T${edge === 'start' ? '00:00' : '23:59:59.999'}`).toJSON()) || undefined
}

export function clip(text: string, length: number): string {
  return text.length > length
    ? `${text
        .slice(0, length)
        .toWellFormed()
        .replace(/\ufffd$/, '')
        .trimEnd()}…`
    : text
}

/** For an excerpt, which keeps its line breaks and has no room for empty lines. */
export function closedUp(text: string): string {
  return text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .join('\n')
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
