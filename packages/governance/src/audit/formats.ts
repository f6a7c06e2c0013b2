import type { AuditRecord, Parsed } from '@cairn/core/internal'

type Format = NonNullable<Parsed<'audit'>['format']>
type Pairs = [name: string, value: string | number | undefined][]

const COLUMNS = [
  ...(['at', 'principal', 'operation', 'action', 'outcome', 'code', 'scope', 'ids', 'count'] as const),
  ...(['target', 'purpose', 'key', 'address', 'trace'] as const),
]

/** Vendor, product, and the version of these fields. */
const DEVICE = 'Cairn|Cairn|1'
const SEVERITY = { read: 1, write: 3, destroy: 6, authenticate: 7 }
const REFUSED_SEVERITY = 7
/** What a line-based reader or a terminal could take for something other than text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

const lines: Record<Format, (record: AuditRecord) => string> = {
  json: (record) => `${printable(JSON.stringify(record, COLUMNS))}\n`,
  csv: (record) => row(COLUMNS.map((column) => [record[column] ?? ''].flat().join(' '))),
  cef: (record) => `${cef(record)}\n`,
  leef: (record) => `${leef(record)}\n`,
}

/** One line for each record. Only the first page of a CSV file has the heading. */
export function render(records: AuditRecord[], format: Format, isFirst: boolean): string {
  return (format === 'csv' && isFirst ? row(COLUMNS) : '') + records.map(lines[format]).join('')
}

function row(cells: string[]): string {
  return `${cells.map(cell).join(',')}\r\n`
}

/** A spreadsheet runs what starts like a formula, after a semicolon too where that is its separator. */
function cell(value: string): string {
  const text = printable(value).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'")
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

function cef(record: AuditRecord): string {
  const labelled = (slot: string, label: string, value: Pairs[number][1]): Pairs =>
    value === undefined || value === ''
      ? []
      : [
          [`${slot}Label`, label],
          [slot, value],
        ]
  const pairs: Pairs = [
    ['rt', Date.parse(record.at)],
    ['suser', record.principal],
    [record.address?.includes(':') ? 'c6a2' : 'src', record.address],
    ['act', record.action],
    ['outcome', record.outcome],
    ['reason', record.code],
    ...labelled('cs1', 'scope', record.scope),
    ...labelled('cs2', 'ids', record.ids.join(' ')),
    ...labelled('cs3', 'target', record.target),
    ...labelled('cs4', 'purpose', record.purpose),
    ...labelled('cs5', 'key', record.key),
    ...labelled('cs6', 'trace', record.trace),
    ...labelled('cn1', 'count', record.count),
  ]
  const name = header(record.operation)
  const extension = joined(pairs, ' ', (value) => printable(value).replace(/[\\=]/g, '\\$&'))
  return `CEF:0|${DEVICE}|${name}|${name} ${record.outcome}|${severityOf(record)}|${extension}`
}

/** LEEF has no escapes, so a value must not hold the tab that ends it, nor look like the start of another. */
function leef(record: AuditRecord): string {
  const { at, principal, address, action, scope, ids, operation, ...rest } = record
  const pairs: Pairs = [
    ['devTime', at],
    ['devTimeFormat', "yyyy-MM-dd'T'HH:mm:ss.SSSX"],
    ['cat', action],
    ['sev', severityOf(record)],
    ['usrName', principal],
    ['src', address],
    ['resource', scope],
    ['ids', ids.join(' ') || undefined],
    ...COLUMNS.flatMap((column): Pairs => (column in rest ? [[column, rest[column as keyof typeof rest]]] : [])),
  ]
  return `LEEF:2.0|${DEVICE}|${header(operation)}|x09|${joined(pairs, '\t', (value) => printable(value).replace(/[=|]/g, escaped))}`
}

function severityOf({ action, outcome }: AuditRecord): number {
  return outcome === 'refused' ? REFUSED_SEVERITY : SEVERITY[action]
}

function joined(pairs: Pairs, separator: string, write: (value: string) => string): string {
  return pairs
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${write(String(value))}`))
    .join(separator)
}

function header(value: string): string {
  return printable(value).replace(/[\\|]/g, '\\$&')
}

function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped)
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
