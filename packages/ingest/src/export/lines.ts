const FORMATS = ['cairn-ledger', 'cairn-memories'] as const
export const VERSION = 1

export type ExportFormat = (typeof FORMATS)[number]

/** Some lines of an export, of which `count` are entries or memories. */
export interface Page {
  lines: object[]
  count: number
}

/** Puts pages between a header and a last line, by which a reader knows that the file is whole. */
export async function* exportText(
  format: ExportFormat | 'cairn-backup',
  about: object,
  pages: AsyncIterable<Page>,
  onCount: (count: number) => void,
): AsyncIterable<string> {
  // Held back until the first page has come, so that an export that cannot start writes nothing.
  let header = lineOf({ format, version: VERSION, exportedAt: new Date().toISOString(), ...about })
  let count = 0
  for await (const page of pages) {
    yield header + page.lines.map(lineOf).join('')
    header = ''
    count += page.count
    onCount(count)
  }
  yield header + lineOf({ end: { count } })
}

export function isExportHeader(value: unknown): boolean {
  return (
    typeof value === 'object' && value !== null && 'format' in value && FORMATS.some((name) => name === value.format)
  )
}

/** JSON lets through some characters that drive a terminal, or that a reader takes for the end of a line. */
function lineOf(value: object): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `${JSON.stringify(value).replace(/[\p{Cc}\u2028\u2029]/gu, escaped)}\n`
}
