import { posix } from 'node:path'
import {
  type Json,
  type Memory,
  type Page,
  type PageKind,
  pageKinds,
  type Requester,
  VAULT_PATH,
} from '@cairn/core/internal'
import { commaParted } from '../markdown/comma-parted.js'
import { withoutFences } from '../markdown/links.js'
import { listAll } from '../vault/claims.js'
import { stemOf } from '../vault/names.js'

/** The label of the links that the graph has because a page declares them. */
export const DECLARED = 'declared'

/** A file that is named so stands for its folder. */
const OF_FOLDER = /^(?:readme|index|spec|service)$/i
/** `0007-use-postgres` or `adr-007`, but no date. */
const NUMBERED = /^(?!\d{4}-\d\d-\d\d)(?:adr[-_ ]?(?=\d)|(?=\d{3}))(\d{1,6})(?:[-_ .]|$)/i
/** As MADR 2 has it, in a list or a line, and as Nygard has it, under a heading. */
const STATUS = /^[ \t#*_-]*status[*_]*:[*_ \t]*(\S.*)|^#{1,6} +status[: ]*\n\s*([^#\s].*)/im
/** Only with a usual word, since the row may be a header. */
const STATUS_ROW = /^\|[ *_]*status[*_: ]*\|[ *_]*(proposed|accepted|rejected|deprecated|super[sc]eded|draft)\b/im
const USUAL_STATUS = /^(?:proposed|accepted|rejected|deprecated|superseded)\b/

type Written = Pick<Memory, 'text' | 'metadata'>

/** The active pages of the scopes that are named, oldest first. */
export function pagesIn(bus: Requester, scope: string): Promise<Memory[]> {
  return listAll(bus, { scope, kind: [...pageKinds] })
}

export function summaryOf(page: Memory, status: string | undefined): Page {
  const { id, scope, kind } = page
  const known = Object.entries({ number: numberOf(page), status, source: sourceOf(page) })
  const given = Object.fromEntries(known.filter(([, value]) => value !== undefined))
  return { id, scope, kind: kind as PageKind, title: titleOf(page), ...given }
}

export function titleOf({ title, text }: Memory): string {
  return title ?? firstLineOf(text)
}

export function firstLineOf(text: string): string {
  return /[^\s#].{0,199}/u.exec(text)?.[0].trim() ?? ''
}

export function sourceOf({ metadata }: Written): string | undefined {
  return typeof metadata?.source === 'string' && 'digest' in metadata ? metadata.source : undefined
}

/** Its file in a repository or a vault. One that has none is found by its title. */
export function pathOf(page: Memory): string {
  return sourceOf(page) ?? String(page.metadata?.[VAULT_PATH] ?? titleOf(page).replaceAll('/', ' '))
}

export function standsForFolder(path: string): boolean {
  return OF_FOLDER.test(stemOf(path))
}

/** What a branch or another page would call a file. */
export function nameOf(path: string): string {
  return standsForFolder(path) && path.includes('/') ? posix.basename(posix.dirname(path)) : stemOf(path)
}

export function numberOf({ kind, metadata }: Pick<Memory, 'kind' | 'metadata'>): number | undefined {
  return kind === 'adr' && /^\d{1,6}$/.test(String(metadata?.number)) ? Number(metadata?.number) : undefined
}

export function numberInName(path: string): number | undefined {
  const digits = NUMBERED.exec(stemOf(path))?.[1]
  return digits === undefined ? undefined : Number(digits)
}

/** One of the usual words, or else the author's own. */
export function statusOf({ text, metadata }: Written): string | undefined {
  const written = typeof metadata?.status === 'string' ? metadata.status : statusIn(proseOf(text))
  const words = written
    ?.toLowerCase()
    .replace('superced', 'supersed')
    .replace(/^\P{L}+|[\s*_.]+$/gu, '')
  return words ? (USUAL_STATUS.exec(words)?.[0] ?? words.slice(0, 60)) : undefined
}

function statusIn(prose: string): string | undefined {
  return (STATUS.exec(prose) ?? STATUS_ROW.exec(prose))?.slice(1).join('')
}

/** Without its code, and with plain spaces for those that pasted text brings. */
export function proseOf(text: string): string {
  return withoutFences(text).replaceAll('\u00A0', ' ')
}

/** A value of frontmatter that may be one thing or a list. */
export function listOf(value: Json | undefined): string[] {
  return [value]
    .flat()
    .flatMap((item) => (typeof item === 'string' || typeof item === 'number' ? String(item).trim() || [] : []))
}

/** What a value may name. A line with commas may be a list, or one title. */
export function namesIn(value: Json | undefined): string[] {
  return [...new Set(listOf(value).flatMap((item) => [item, ...commaParted(item)]))]
}
