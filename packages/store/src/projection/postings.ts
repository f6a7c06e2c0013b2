import { sql } from 'kysely'
import { blind } from '../database/codec.js'
import { bytea, groupBy, insertAll, samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { keysOf } from '../encryption/reading.js'
import { keysForWriting } from '../encryption/writing.js'

// A row lists the memories that hold one term, among a block of 1,024 slots. Each takes two bytes: ten bits for its
// place in the block, and six for how often it holds the term.
const PLACE_BITS = 10
const COUNT_BITS = 6
const PLACE_MASK = (1 << PLACE_BITS) - 1
const COUNT_MASK = (1 << COUNT_BITS) - 1

export interface Indexed {
  scope: number
  slot: number
  terms: string[]
}

interface List {
  scope: number
  block: number
  term: string
  postings: number[]
}

export const appendPostings = sql`
  on conflict (tenant, scope, term, block) do update set list = postings.list || excluded.list`

export async function addPostings(trx: Db, tenant: string, memories: Indexed[]): Promise<void> {
  const rows = listsOf(memories).map(({ postings, ...key }) => ({ tenant, ...key, list: bytea(pack(postings)) }))
  await insertAll(trx, 'postings', rows, appendPostings)
}

export async function removePostings(trx: Db, tenant: string, memories: Indexed[]): Promise<void> {
  for (const [scope, lists] of groupBy(listsOf(memories), (list) => list.scope)) {
    const keys = await keysForWriting(trx, tenant)
    const named = keys.forms(lists.map(({ term }) => term))
    const blocks = named.flatMap(() => lists.map(({ block }) => block))
    const { rows } = await sql<{ term: string; block: number; list: Buffer }>`
      delete from cairn.postings
      using unnest(${named.flat()}::text[], ${blocks}::int[]) as named (t, b)
      where tenant = ${tenant} and scope = ${scope} and term = t and block = b
      returning term, block, list`.execute(trx)
    const leaving = new Set(memories.filter((memory) => memory.scope === scope).map(({ slot }) => slot))
    // While the tenant's key is being changed, a list may come in two halves.
    const kept = [...groupBy(rows, ({ term, block }) => `${block} ${keys.hash(term)}`).values()].flatMap((halves) => {
      const { term, block } = halves[0] as (typeof rows)[number]
      const postings = halves
        .flatMap(({ list }) => unpack(list))
        .filter((posting) => !leaving.has(slotOf(block, posting)))
      return postings.length > 0 ? [{ tenant, scope, term, block, list: bytea(pack(postings)) }] : []
    })
    await insertAll(trx, 'postings', kept)
  }
}

/** One term's memories in one scope. */
export interface Postings {
  scope: number
  term: string
  size: number
  forEach(visit: (slot: number, count: number) => void): void
}

export async function readPostings(db: Db, tenant: string, scopes: number[], terms: string[]): Promise<Postings[]> {
  if (scopes.length === 0 || terms.length === 0) return []
  const keys = await keysOf(db, tenant)
  const distinct = [...new Set(terms)]
  const [current = [], old] = keys.forms(distinct.map(blind))
  const plain = new Map(current.map((form, index) => [form, distinct[index]]))
  const isTerm = old ? sql`term in (t, (${old}::text[])[array_position(${current}::text[], t)])` : sql`term = t`
  // A term's blocks come as one value, each led by its number and size: a row costs far more than its bytes.
  const { rows } = await sql<{ scope: number; term: string; size: number; blocks: Buffer }>`
    ${samePlan} select s as scope, t as term, size, blocks
    from unnest(${scopes}::int[]) s cross join unnest(${current}::text[]) t cross join lateral (
      select string_agg(int4send(block) || int4send(length(list)) || list, '') as blocks, sum(length(list)) / 2 as size
      from cairn.postings where tenant = ${tenant} and scope = s and ${isTerm}
    ) found where blocks is not null and ${keys.unchanged}`.execute(db)
  return rows.map(({ scope, term, size, blocks }) => ({
    scope,
    size,
    term: String(plain.get(term)),
    forEach(visit) {
      for (let at = 0; at < blocks.length; ) {
        const block = blocks.readInt32BE(at)
        const end = at + 8 + blocks.readInt32BE(at + 4)
        for (at += 8; at < end; at += 2) {
          const posting = ((blocks[at] as number) << 8) | (blocks[at + 1] as number)
          visit(slotOf(block, posting), posting & COUNT_MASK)
        }
      }
    },
  }))
}

function listsOf(memories: Indexed[]): List[] {
  const blocks = groupBy(memories, ({ scope, slot }) => `${scope} ${slot >> PLACE_BITS}`)
  return [...blocks.values()].flatMap((members) => {
    const lists = new Map<string, List>()
    for (const { scope, slot, terms } of members) {
      const place = (slot & PLACE_MASK) << COUNT_BITS
      for (const term of terms) {
        const list = lists.get(term) ?? { scope, block: slot >> PLACE_BITS, term: blind(term), postings: [] }
        lists.set(term, list)
        const last = list.postings.at(-1)
        if (last === undefined || (last & ~COUNT_MASK) !== place) list.postings.push(place | 1)
        else if ((last & COUNT_MASK) < COUNT_MASK) list.postings[list.postings.length - 1] = last + 1
      }
    }
    return [...lists.values()]
  })
}

function slotOf(block: number, posting: number): number {
  return (block << PLACE_BITS) | (posting >> COUNT_BITS)
}

function pack(postings: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(postings.length * 2)
  for (const [index, posting] of postings.entries()) bytes.writeUInt16BE(posting, index * 2)
  return bytes
}

function unpack(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length / 2 }, (_, index) => bytes.readUInt16BE(index * 2))
}
