import { CairnError } from '@cairn/core'

/** Whether 01/02/2025 starts with its day or its month. */
export type DateOrder = 'dmy' | 'mdy'

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i
const DATE = /^(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\d{1,4})(?:(?:,? |T)(.+))?$/i
const CLOCK = /^(\d{1,2})(:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?:([ap])\.?m\.?)? ?(?:UTC|GMT)?(Z|[+-][\d:]+)?$/i
/** The day that spreadsheets number 25,569 is 1 January 1970. */
const EPOCH_SERIAL = 25_569

/**
 * A time as a spreadsheet shows it, as ISO 8601 or a Unix time. What is not understood is returned as it is, for the
 * check of the turn to refuse.
 */
export function timeOfCell(cell: string, order?: DateOrder): string | number {
  if (/^\d{5}(?:[.,]\d+)?$/.test(cell)) {
    return new Date(Math.round((Number(cell.replace(',', '.')) - EPOCH_SERIAL) * 86_400) * 1000).toISOString()
  }
  if (/^\d+(?:\.\d+)?$/.test(cell)) return Number(cell)
  const [, first, separator, second, third, clock = '0:00'] =
    DATE.exec(cell.replace(/\s+/g, ' ').replace(WEEKDAY, '')) ?? []
  const [, hour, minutes, half, zone = ''] = CLOCK.exec(clock) ?? []
  if (!first || !second || !third || !hour) return cell

  const [year, month, day] = /^\d{4}$/.test(first)
    ? [first, second, third]
    : isDayFirst(first, second, order ?? (separator === '.' ? 'dmy' : undefined))
      ? [third, second, first]
      : [third, first, second]
  const fullYear = year.length === 2 ? `${Number(year) < 70 ? 20 : 19}${year}` : year
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour
  return `${fullYear}-${padded(monthOf(month) || month)}-${padded(day)}T${padded(hours)}${minutes}${zone}`
}

function isDayFirst(first: string, second: string, order?: DateOrder): boolean {
  if (monthOf(first) || monthOf(second)) return !monthOf(first)
  if (order) return order === 'dmy'
  if (Number(first) > 12 || Number(second) > 12 || Number(first) === Number(second)) return Number(first) > 12
  const hint = 'Name the order of dates: dmy or mdy (--date-order, or dateOrder).'
  throw new CairnError('INVALID_INPUT', 'The date could start with its day or with its month.', hint)
}

function monthOf(name: string): number {
  return MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1
}

function padded(value: string | number): string {
  return String(value).padStart(2, '0')
}
