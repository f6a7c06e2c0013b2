import { Help } from 'commander'
import type { Page, View } from '../terminal/show.js'

/** "1 memory", "1,200 memories". Intl would cost a quick command several milliseconds. */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? one : many}`
}

/** An instant to the minute, in UTC like every time that Cairn takes. */
export function when(instant: string): string {
  return `${instant.slice(0, 10)} ${instant.slice(11, 16)}Z`
}

/** Stored text is always indented, so that no line of it can pass for one of ours. */
export function indented(text: string, { width }: Page, spaces = 2): string {
  const wrapped = Number.isFinite(width) ? new Help().boxWrap(text, width - spaces) : text
  return wrapped.replace(/^(?=.)/gm, ' '.repeat(spaces))
}

/** Rows in aligned columns, with numbers to the right. */
function columns(rows: (string | number)[][]): string[] {
  const widths = rows.reduce<number[]>(
    (most, row) => row.map((cell, i) => Math.max(most[i] ?? 0, `${cell}`.length)),
    [],
  )
  const pad = (cell: string | number, width = 0) =>
    typeof cell === 'number' ? `${cell}`.padStart(width) : cell.padEnd(width)
  return rows.map((row) =>
    row
      .map((cell, index) => pad(cell, widths[index]))
      .join('  ')
      .trimEnd(),
  )
}

export function table(heading: string[], rows: (string | number)[][], { dim }: Page): string {
  const [first = '', ...rest] = columns([heading, ...rows])
  return [dim(first), ...rest].join('\n')
}

/** Names and values, one pair a line. Those with no value are left out. */
export function fields(values: Record<string, unknown>, { dim }: Page): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== '')
  const width = Math.max(...given.map(([name]) => name.length))
  return given.map(([name, value]) => `${dim(name.padEnd(width))}  ${inline(value)}`).join('\n')
}

export function inline(value: unknown): string {
  if (Array.isArray(value)) return value.map(inline).join(', ')
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

type Optional = string | false | undefined

/** One thing among others: a heading with its id, what it is and some facts, and under that its texts. */
export function item(id: string, what: string, facts: Optional[], texts: Optional[], page: Page): string {
  const heading = `${page.cyan(id)} ${page.bold(what)} ${page.dim(facts.filter(Boolean).join(' · '))}`
  return [heading.replaceAll('\n', ' '), ...texts.flatMap((text) => (text ? indented(text, page) : []))].join('\n')
}

/** The view of a listing. */
export function paged<Item>(view: View<Item>, whenEmpty: string): View<{ items: Item[]; cursor?: string | null }> {
  return ({ items, cursor }, page) => {
    if (items.length === 0) page.note(whenEmpty)
    if (cursor) page.note(`There are more: add --cursor ${cursor}`)
    return items.map((each) => view(each, page)).join('\n\n')
  }
}
