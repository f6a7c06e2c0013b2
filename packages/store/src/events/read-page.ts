import {
  CairnError,
  canSee,
  changeOf,
  covers,
  type Entry,
  type Events,
  isWithin,
  parseSelector,
  type Sight,
  type StoredEntry,
} from '@cairn/core/internal'
import { listEntries } from '../chain/entries.js'
import type { Db } from '../database/tables.js'
import { type Cursor, isAt, positionOf } from './cursor.js'
import { couldSee, departuresOf, hashedPath, memoriesOf } from './departures.js'
import { type ChainHead, headsFor, type Interest, isFollowed } from './heads.js'

const CHAIN_ENTRIES = 500
const PAGE_ENTRIES = 5000

export interface Reader extends Omit<Interest, 'cursor'> {
  /** Default: from now on. */
  cursor?: Cursor
  /** Default: it sees everything. */
  sight?: Sight
  selector?: string
}

export interface Page {
  items: Events['stored'][]
  cursor: Cursor
  /** Whether entries were left for the next page. */
  more: boolean
}

/** Reads on from a cursor. Each chain is contiguous and its head moves with its commits, so nothing is passed over. */
export async function readPage(db: Db, reader: Reader): Promise<Page> {
  const interest = { tenants: reader.tenants, cursor: reader.cursor ?? new Map() }
  const heads = (await headsFor(db, [interest])).filter((head) => isFollowed(interest, head))
  const cursor = new Map(reader.cursor ?? heads.map((head) => [head.chain, positionOf(head)]))
  const items: Page['items'] = []
  // Those with least to tell go first, so that an import holds up no other tenant.
  const backlog = ({ chain, seq }: ChainHead): number => seq - (cursor.get(chain)?.seq ?? 0)
  const ahead = (): ChainHead[] => heads.filter((head) => !isAt(cursor.get(head.chain), head))
  let room = PAGE_ENTRIES
  for (const head of ahead().sort((a, b) => backlog(a) - backlog(b))) {
    const { chain, tenant } = head
    const position = cursor.get(chain)
    const limit = Math.max(0, Math.min(backlog(head), CHAIN_ENTRIES))
    const found = await listEntries(db, { chain, after: position?.seq ?? 0, limit })
    const [first, last] = [found[0], found.at(-1)]
    if (!first || !last || !isAt(position, { seq: first.seq - 1, hash: first.prev })) throw replaced()

    const entries = await heardOf(db, head, found, reader)
    if (entries.length > 0) items.push({ tenant, entries })
    cursor.set(chain, positionOf(last))
    room -= found.length
    if (room <= 0) break
  }
  return { items, cursor, more: ahead().length > 0 }
}

/** Who hears of an entry is decided by where its memory is now, as for any read. */
async function heardOf(
  db: Db,
  { chain, tenant }: ChainHead,
  entries: Entry[],
  { sight, selector }: Reader,
): Promise<StoredEntry[]> {
  const memories = await memoriesOf(db, chain, entries)
  const departures = await departuresOf(db, chain, sight ? entries : [])
  const seesAll = !sight || sight.windows.some((window) => covers(window.scope, tenant))

  return entries.flatMap((entry) => {
    const { seq, type, memory } = entry
    const place = memories.get(memory) ?? configuredIn(entry)
    const departure = departures.get(seq)
    let heard = seesAll && (selector === undefined || selector === `${tenant}/**`)
    if (place) heard = canSee(sight, place) && selects(selector, place.scope)
    else if (departure && sight) {
      heard = couldSee(sight, chain, departure) && selects(selector && hashedPath(chain, selector), departure.scope)
    }
    return heard ? [{ seq, type, memory, ...(place && { scope: place.scope }) }] : []
  })
}

function configuredIn(entry: Entry): { scope: string } | undefined {
  const change = entry.memory === null ? changeOf(entry) : undefined
  return change?.type === 'configured' ? { scope: change.body.scope } : undefined
}

function selects(selector: string | undefined, scope: string): boolean {
  if (selector === undefined) return true
  const { path, subtree } = parseSelector(selector)
  return isWithin(path, scope) || (subtree && isWithin(scope, path))
}

function replaced(): CairnError {
  const hint = 'A backup was restored. Read again what you keep, and go on without a cursor.'
  return new CairnError('CHAIN_CONFLICT', 'The history that this cursor was in has been replaced.', hint)
}
