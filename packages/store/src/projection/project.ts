import type { Entry, Memory, Requester } from '@cairn/core'
import { insertAll } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { clearSettings } from '../erasure/leftovers.js'
import { relocateVectors } from '../vectors/shelves.js'
import { destroy } from './erase.js'
import { fold } from './fold.js'
import { relink } from './links.js'
import { addPostings, type Indexed, removePostings } from './postings.js'
import { memoryRow, type Placed, pastRow, takeMemories } from './rows.js'
import { ScopeBook } from './scope-book.js'
import { retally } from './tallies.js'
import { analyse, reindex } from './terms.js'

/** Brings every projection up to some new entries of a locked tenant. Returns the memories that need vectors. */
export async function project(trx: Db, tenant: string, entries: Entry[], bus: Requester): Promise<Memory[]> {
  const last = entries.at(-1)
  if (!last) return []
  const changedIds = entries.flatMap(({ type, memory }) => (type === 'recorded' ? [] : (memory ?? [])))
  const before = await takeMemories(trx, tenant, changedIds)
  const cleared = await clearSettings(trx, tenant, entries)
  const { after, past, erased, ...folded } = fold(
    entries.filter(({ hash }) => !cleared.has(hash)),
    before,
  )
  const settings = new Map([...[...cleared.values()].map((path) => [path, undefined] as const), ...folded.settings])
  const memories = [...before.values(), ...after.values()].flatMap((version) => version?.memory ?? [])

  const paths = memories.map(({ scope }) => scope)
  const scopes = await ScopeBook.open(trx, tenant, paths, [...settings.keys()], last.seq - entries.length)
  const inNewLanguage = scopes.configure(settings)
  const analysisOf = await analyse(bus, memories, (path) => scopes.languageOf(path))

  const placed: Placed[] = []
  const left: { from: Placed; to?: Placed }[] = []
  const remasked = new Set<string>()
  const unindexed: Indexed[] = []
  const indexed: Indexed[] = []
  for (const [id, version] of after) {
    const from = before.get(id)
    const stays = from !== undefined && from.memory.scope === version?.memory.scope
    const to = version && {
      ...(stays ? from : scopes.enter(version.memory.scope)),
      ...version,
      length: analysisOf(version.memory).length,
    }
    if (to) placed.push(to)
    // Its vectors were made from other words.
    if (from && to && from.memory.masked?.join() !== to.memory.masked?.join()) remasked.add(id)
    if (from && (!stays || remasked.has(id))) {
      scopes.leave(from.memory.scope, stays)
      left.push({ from, to: remasked.has(id) ? undefined : to })
    }
    const old = from && { ...from, ...analysisOf(from.memory) }
    const now = to && { ...to, ...analysisOf(to.memory) }
    if (stays && old?.terms.join(' ') === now?.terms.join(' ')) continue
    if (old) unindexed.push(old)
    if (now) indexed.push(now)
  }

  const memoryRows = placed.map((version) => memoryRow(tenant, version))
  const pastRows = past.map((version) => pastRow(tenant, version))
  await insertAll(trx, 'memories', memoryRows)
  await insertAll(trx, 'past_states', pastRows)
  await retally(trx, tenant, [...before.values()], placed)
  await relink(
    trx,
    tenant,
    [...before.values()].map(({ memory }) => memory),
    placed.map(({ memory }) => memory),
  )
  await removePostings(trx, tenant, unindexed)
  await addPostings(trx, tenant, indexed)
  for (const scope of inNewLanguage) await reindex(trx, scope, bus)
  await relocateVectors(trx, tenant, left)
  await destroy(trx, tenant, erased)
  await scopes.save(trx, last.seq)
  return placed.map(({ memory }) => memory).filter(({ id }) => !before.has(id) || remasked.has(id))
}
