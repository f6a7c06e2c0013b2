// An erased memory has no scope left to say who may hear that it went. For a week, a mark keeps that in hashed form.
import { type Audience, audienceOf, canSee, type Entry, type Memory, type Sight } from '@cairn/core/internal'
import { sql } from 'kysely'
import { fingerprint, memoryOf } from '../database/codec.js'
import { anyOf, chunks, insertAll } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { decrypted } from '../encryption/reading.js'

const MARK = 'departure'
const KEPT_MS = 7 * 86_400_000
const AT_ONCE = 500

export type Departure = Audience & { scope: string }

/** Must run before the entries are projected, while their memories are still there. */
export async function markDepartures(trx: Db, chain: string, entries: Entry[]): Promise<void> {
  const erasures = entries.filter(({ type }) => type === 'erased')
  const expires_at = new Date(Date.now() + KEPT_MS).toISOString()
  for (const some of chunks(erasures, AT_ONCE)) {
    const memories = await memoriesOf(trx, chain, some)
    const rows = some.flatMap(({ seq, memory: id }) => {
      const memory = memories.get(id)
      return memory ? [{ tenant: chain, name: MARK, key: String(seq), value: hashed(chain, memory), expires_at }] : []
    })
    await insertAll(trx, 'marks', rows, sql`on conflict do nothing`)
  }
}

/** By the sequence number of the erasure. */
export async function departuresOf(db: Db, chain: string, entries: Entry[]): Promise<Map<number, Departure>> {
  const keys = entries.flatMap(({ type, seq }) => (type === 'erased' ? String(seq) : []))
  if (keys.length === 0) return new Map()
  const marks = db.selectFrom('marks').select(['key', 'value']).where('tenant', '=', chain).where('name', '=', MARK)
  const rows = await marks.where('key', '=', anyOf(keys)).execute()
  return new Map(rows.map(({ key, value }) => [Number(key), value as Departure]))
}

export function couldSee({ viewer, windows }: Sight, chain: string, departure: Departure): boolean {
  const blind = windows.map((window) => ({ ...window, scope: hashedPath(chain, window.scope) }))
  return canSee({ viewer: fingerprint(chain, viewer), windows: blind }, departure)
}

/** The memories that some entries concern, as they are now. */
export async function memoriesOf(db: Db, chain: string, entries: Entry[]): Promise<Map<string | null, Memory>> {
  const ids = [...new Set(entries.flatMap(({ memory }) => memory ?? []))]
  const held = db.selectFrom('memories').select(['id', 'content']).where('tenant', '=', chain)
  const rows = await decrypted(db, await held.where('id', '=', anyOf(ids)).execute(), chain)
  return new Map(rows.map((row) => [row.id, memoryOf(row)]))
}

function hashed(chain: string, memory: Memory): Departure {
  const { privateTo, ...audience } = audienceOf(memory)
  const owner = privateTo !== undefined && { privateTo: fingerprint(chain, privateTo) }
  return { ...audience, ...owner, scope: hashedPath(chain, memory.scope) }
}

/** Segment by segment, so that one path still lies within another. A wildcard stays. */
export function hashedPath(chain: string, path: string): string {
  return path.replace(/[^/*]+/g, (segment) => fingerprint(chain, segment))
}
