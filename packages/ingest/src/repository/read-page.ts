import { type Json, type PageKind, toInstant } from '@cairn/core/internal'
import { digestOf, fitsProperty, isProperty, PATH, TEXT } from '../vault/fields.js'
import { readNote } from '../vault/note.js'
import { nameOf, numberInName, proseOf, statusOf } from '../wiki/page.js'

export interface PageFile {
  kind: PageKind
  title: string
  text: string
  tags: string[]
  at?: string
  metadata: Record<string, Json> & { source: string; digest: string }
}

const KINDS = new Map<string, PageKind>([
  ['adr', 'adr'],
  ['decision', 'adr'],
  ['spec', 'spec'],
  ['rfc', 'spec'],
  ['service', 'service'],
])
const TEMPLATE = /(?:^|\/)(?:\d+-)?(?:(?:adr|spec|rfc)[-_])?template(?:-[\w-]+)?\.\w+$|(?:^|\/)templates\//i
const RECORDS_FOLDER = /(?:^|\/)(?:adrs?|decisions|decision-records)\/[^/]+$/i
/** Nygard's heading, and MADR's. */
const DECISION = /^#{2,3} +decision(?: outcome)? *$/im
const SPEC = /(?:^|\/)(?:(?:specs|rfcs)\/(?!(?:readme|index)\.\w+$)|spec\.\w+$)/i
const SERVICE = /(?:^|\/)(?:services\/(?:[^/]+\/readme|(?!readme\.|index\.)[^/]+)|service)\.\w+$/i
const TITLE = /^# +(?:(?:adr[- ]?\d+[.:]?|\d+[.:]) +)?(\S.{0,999})/im
const DATE = /^[ \t|*_-]*date[*_ ]*[:|][*_ \t|]*(\d{4}-\d\d-\d\d)/im

/** The page that a Markdown file is, if it is one. `source` is its path from the root of its repository. */
export async function readPage(source: string, bytes: Buffer, encoding?: string): Promise<PageFile | undefined> {
  const { fields, marker, conflictOf } = await readNote(source, bytes, encoding)
  const text = String(fields.get(TEXT))
  const prose = proseOf(text)
  const kind = kindOf(source, fields, prose)
  // A vault's note is in Cairn already.
  if (!kind || marker || conflictOf) return undefined

  const own = Object.fromEntries([...fields].filter(([name]) => name !== TEXT && name !== PATH && !isProperty(name)))
  const status = own.status ?? statusOf({ text })
  const number = kind === 'adr' ? numberInName(source) : undefined
  const [title, tags] = [fields.get('title'), fields.get('tags')]
  return {
    kind,
    title: fitsProperty('title', title) ? String(title) : (TITLE.exec(prose)?.[1]?.trim() ?? nameOf(source)),
    text,
    tags: fitsProperty('tags', tags) ? (tags as string[]) : [],
    at: toInstant(String(own.date ?? DATE.exec(prose)?.[1])),
    metadata: {
      ...(number !== undefined && { number }),
      ...own,
      ...(status !== undefined && { status }),
      source,
      digest: digestOf(JSON.stringify([...fields])),
    },
  }
}

function kindOf(source: string, fields: Map<string, Json>, prose: string): PageKind | undefined {
  if (TEMPLATE.test(source)) return undefined
  const stated = KINDS.get(String(fields.get('kind') ?? fields.get('type')).toLowerCase())
  if (stated) return stated
  if (numberInName(source) !== undefined && (RECORDS_FOLDER.test(source) || DECISION.test(prose))) return 'adr'
  if (SERVICE.test(source)) return 'service'
  return SPEC.test(source) || fields.has('affects') || fields.has('implements') ? 'spec' : undefined
}
