import { type Events, tenantOf } from '@cairn/core/internal'
import { LRUCache } from 'lru-cache'
import type { Db, ScopeRow } from '../database/tables.js'
import { Catalog } from './catalog.js'
import { Shelf } from './shelf.js'

/** A memory takes about 250 bytes here. */
const CACHED_MEMORIES = 500_000
const SCOPE_OVERHEAD = 16

interface Cached {
  path: string
  epoch: string
  catalog: Catalog
  shelves: Map<number, Shelf>
  /** The refresh that is running, or ran last. */
  turn: Promise<unknown>
}

/** The catalogs and shelves of the scopes read lately. None is used before it is checked against its scope's row. */
export class ScopeCache {
  private readonly scopes = new LRUCache<string, Cached>({ maxSize: CACHED_MEMORIES })

  /** What is stale would never be served, but it holds speakers' names and sketches until then. */
  dropErased({ tenant, entries }: Events['stored']): void {
    const scopes = new Set(entries.filter(({ type }) => type === 'erased').map(({ scope }) => scope))
    if (scopes.size === 0) return
    const stale = [...this.scopes.entries()].filter(
      ([, { path }]) => scopes.has(path) || (scopes.has(undefined) && tenantOf(path) === tenant),
    )
    for (const [key] of stale) this.scopes.delete(key)
  }

  /** `vectors` is how many the scope's shelf in that space has taken. */
  async open(
    db: Db,
    row: ScopeRow,
    space: number | undefined,
    vectors: number,
  ): Promise<{ catalog: Catalog; shelf?: Shelf }> {
    const key = `${row.tenant} ${row.id}`
    const found = this.scopes.get(key)
    const cached: Cached =
      found?.epoch === row.epoch
        ? found
        : { path: row.path, epoch: row.epoch, catalog: new Catalog(), shelves: new Map(), turn: Promise.resolve() }
    const { catalog, shelves } = cached
    if (row.seq > catalog.seq) {
      this.scopes.delete(key)
      this.scopes.set(key, cached, { size: Math.min(CACHED_MEMORIES, row.slots + SCOPE_OVERHEAD) })
    }
    if (space !== undefined && !shelves.has(space)) {
      shelves.set(space, new Shelf({ tenant: row.tenant, scope: row.id, space }))
    }
    const shelf = space === undefined ? undefined : shelves.get(space)

    const refresh = async (): Promise<void> => {
      await catalog.refresh(db, row)
      await shelf?.refresh(db, vectors)
    }
    cached.turn = cached.turn.then(refresh, refresh)
    await cached.turn
    return { catalog, shelf }
  }
}
