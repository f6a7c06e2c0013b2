import { CairnError, type ChainLine, type ExtraLine, entrySchema } from '@cairn/core/internal'
import { z } from 'zod'
import type { JsonRecord } from '../read/json-records.js'
import { VERSION } from './lines.js'

const headerSchema = z.object({
  format: z.enum(['cairn-ledger', 'cairn-backup']),
  version: z.int(),
  exportedAt: z.iso.datetime(),
  tenant: z.string().optional(),
})

const outcome = z.object({ ids: z.array(z.string()), count: z.int() })
const chain = z.string()
const fields = z.record(z.string(), z.unknown())
const afterChains = ['header', 'head', 'receipt', 'row', 'job', 'space', 'vectors']

/** Each kind of line, with the kinds that it may follow. */
const kinds = {
  tenant: { after: ['header', 'head'], schema: z.object({ name: z.string(), chain }) },
  entry: { after: ['tenant', 'entry'], schema: entrySchema },
  head: { after: ['tenant', 'entry'], schema: z.object({ seq: z.int(), hash: z.string() }) },
  receipt: {
    after: ['head', 'receipt'],
    schema: z.object({ chain, seq: z.int(), requestId: z.string(), digest: z.string().nullable(), outcome }),
  },
  row: { after: ['header', 'head', 'receipt', 'row'], schema: z.object({ table: z.string(), values: fields }) },
  job: {
    after: ['header', 'head', 'receipt', 'row', 'job'],
    schema: z.object({ name: z.string(), input: fields, runAt: z.iso.datetime().optional() }),
  },
  space: {
    after: afterChains,
    schema: z.object({ embedder: z.string(), primary: z.boolean() }),
  },
  vectors: {
    after: ['space', 'vectors'],
    schema: z.object({ chain, id: z.string(), parts: z.array(z.base64()).min(1) }),
  },
  end: { after: afterChains, schema: z.object({ count: z.int() }) },
}

export type Header = z.output<typeof headerSchema>
export type Line = ChainLine | ExtraLine

/** The header of a ledger export or a backup, if that is what a value is. */
export function headerOf(value: unknown): Header | undefined {
  const { format, version } = Object(value)
  if (!headerSchema.shape.format.safeParse(format).success) return undefined
  if (version > VERSION) {
    throw new CairnError('VERSION_UNSUPPORTED', `The file is in the newer format ${Number(version)}.`, 'Upgrade Cairn.')
  }
  const header = headerSchema.safeParse(value).data
  if (header) return header
  throw damaged('The first line is not as it was written.')
}

/** The lines after a header, checked for shape and order. It throws unless the file is whole. */
export async function* linesOf(records: AsyncIterable<JsonRecord>): AsyncIterable<Line> {
  let previous = 'header'
  let entries = 0
  for await (const record of records) {
    if ('error' in record) throw damaged(`Line ${record.line} is cut off or is not JSON.`)
    const [[name, given] = []] = Object.entries(record.value ?? {})
    const kind = name && Object.hasOwn(kinds, name) ? kinds[name as keyof typeof kinds] : undefined
    const value = kind?.after.includes(previous) ? kind.schema.safeParse(given).data : undefined
    if (!name || !value) throw damaged(`Line ${record.line} is not what belongs there.`)
    if (name === 'entry') entries += 1
    if (name !== 'end') yield { [name]: value } as Line
    else if ('count' in value && value.count !== entries) {
      throw damaged(`The file holds ${entries} entries where it was written with ${value.count}.`)
    }
    previous = name
  }
  if (previous !== 'end') throw damaged('The file is cut off: its last line is missing.')
}

export async function* chainLines(lines: AsyncIterable<Line>): AsyncIterable<ChainLine> {
  for await (const line of lines) if ('tenant' in line || 'entry' in line || 'head' in line) yield line
}

export function damaged(message: string, cause?: unknown): CairnError {
  return new CairnError('FILE_DAMAGED', message, 'Use another copy of it, or make it again.', { cause })
}
