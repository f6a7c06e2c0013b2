/** One table of results. */
export interface Table {
  title: string
  columns: string[]
  rows: string[][]
}

/** Markdown that lines up in a terminal too. */
export function render({ title, columns, rows }: Table): string {
  const widths = columns.map((column, index) =>
    Math.max(3, column.length, ...rows.map((row) => row[index]?.length ?? 0)),
  )
  const line = (cells: string[]): string =>
    `| ${widths.map((width, at) => (cells[at] ?? '').padEnd(width)).join(' | ')} |`
  const rule = widths.map((width) => '-'.repeat(width))
  return `\n### ${title}\n\n${[columns, rule, ...rows].map(line).join('\n')}\n`
}

/** Says what is going on, on stderr, so that stdout holds only results. */
export function note(text: string): void {
  console.error(text)
}

export function share(value: number): string {
  return Number.isNaN(value) ? '–' : value.toFixed(3)
}

export function count(value: number): string {
  return Math.round(value).toLocaleString('en-US')
}

export function ms(value: number): string {
  return `${value < 100 ? value.toFixed(1) : count(value)} ms`
}

export function times(ratio: number): string {
  return `${ratio.toFixed(1)}×`
}

export function verdict(aim: string, met: boolean): string {
  return `${aim}: ${met ? 'met' : 'missed'}`
}
