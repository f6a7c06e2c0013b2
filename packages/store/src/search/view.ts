import type { Filter, Language, Sight, Survey } from '@cairn/core/internal'
import { type RawBuilder, sql } from 'kysely'
import { groupBy, integers, samePlan } from '../database/sql.js'
import type { Db, ScopeRow } from '../database/tables.js'
import { keysOf } from '../encryption/reading.js'
import { type Postings, readPostings } from '../projection/postings.js'
import { states } from '../read/filter.js'
import { covered, visibleFrom } from '../read/scopes.js'
import { type Lens, lensOn } from '../read/sight.js'
import type { Space } from '../vectors/spaces.js'
import type { ScopeCache } from './cache.js'
import type { Catalog } from './catalog.js'
import { type Selection, type Shown, select, selectServed, speakersShown } from './selection.js'
import type { Shelf } from './shelf.js'

/** One scope of a read. A memory's ref is `firstRef` plus its slot. */
export interface Part {
  row: ScopeRow
  catalog: Catalog
  shelf?: Shelf
  firstRef: number
  /** How many of its memories have no vector. */
  pending: number
}

export interface SelectedPart extends Part {
  selection: Selection
}

/** The scopes that a read sees, as they were when it began. */
export class View implements Survey {
  readonly languages: Language[]
  readonly speakers: string[]
  readonly memories: number
  readonly pending: number
  /** One more than the highest ref. */
  readonly size: number
  private readonly lists = new Map<string, Postings[]>()

  constructor(
    readonly tenant: string,
    readonly parts: Part[],
    readonly lens: Lens,
    readonly space?: Space,
  ) {
    const total = (of: (part: Part) => number): number => parts.reduce((sum, part) => sum + of(part), 0)
    this.languages = [...new Set(parts.map(({ row }) => row.language as Language))]
    this.speakers = [...new Set(parts.flatMap((part) => speakersShown(part.catalog, this.shownIn(part))))]
    this.memories = total(({ row }) => row.memories)
    this.pending = total(({ pending }) => pending)
    this.size = total(({ row }) => row.slots)
  }

  static of(survey: Survey): View {
    if (survey instanceof View) return survey
    throw new TypeError('A survey must be passed on as the store gave it.')
  }

  shownIn({ row, catalog: { audiences } }: Part): Shown {
    const shown = [...audiences].filter(([, audience]) => this.lens.sees({ ...audience, scope: row.path }))
    return shown.length === audiences.size ? undefined : new Set(shown.map(([key]) => key))
  }

  /** Each part with what passes a filter. Any filter is resolved in SQL, so that it means the same as in a listing. */
  async select(db: Db, filter: Filter): Promise<SelectedPart[]> {
    const filtered = Object.values(filter).some((value) => value !== undefined)
    const passing = filtered ? await this.slotsPassing(db, filter) : undefined
    return this.parts.map((part) => {
      const { catalog, row } = part
      const shown = this.shownIn(part)
      const whole = passing
        ? select(catalog, passing.get(row.id) ?? [], shown)
        : selectServed(catalog, Date.now(), shown)
      // The catalog may have grown since this read began.
      return { ...part, selection: { ...whole, allowed: whole.allowed.subarray(0, row.slots) } }
    })
  }

  /** Each term's postings, one list for each scope that holds it. A read fetches them once. */
  async postings(db: Db, terms: string[]): Promise<Postings[][]> {
    const unread = [...new Set(terms)].filter((term) => !this.lists.has(term))
    const scopes = this.parts.map(({ row }) => row.id)
    const found = groupBy(await readPostings(db, this.tenant, scopes, unread), ({ term }) => term)
    for (const term of unread) this.lists.set(term, found.get(term) ?? [])
    return terms.map((term) => this.lists.get(term) ?? [])
  }

  /**
   * Refs as the table `wanted (ref, scope, slot)`, to be looked up one by one. Given `slot = any(…)`, a planner that
   * takes the scope for a small one reads all of it: before the first `analyze`, or among many small scopes.
   */
  wanted(refs: number[]): RawBuilder<unknown> {
    const parts = refs.map((ref) => partOf(this.parts, ref))
    const scopes = parts.map(({ row }) => row.id)
    const slots = parts.map(({ firstRef }, index) => (refs[index] as number) - firstRef)
    return sql`unnest(${integers(refs)}, ${integers(scopes)}, ${integers(slots)}) as wanted (ref, scope, slot)`
  }

  private async slotsPassing(db: Db, filter: Filter): Promise<Map<number, number[]>> {
    const { rows } = await sql<{ scope: number; slots: number[] }>`
      select scope, json_agg(slot) as slots from ${states(filter, await keysOf(db, this.tenant))} states
      where tenant = ${this.tenant} and scope = any(${this.parts.map(({ row }) => row.id)}) and slot >= 0
      group by scope`.execute(db)
    return new Map(rows.map(({ scope, slots }) => [scope, slots]))
  }
}

/** The part that a ref falls in. */
export function partOf<Each extends Part>(parts: Each[], ref: number): Each {
  let [low, high] = [0, parts.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((parts[middle] as Each).firstRef <= ref) low = middle
    else high = middle - 1
  }
  return parts[low] as Each
}

export async function openView(
  db: Db,
  cache: ScopeCache,
  selector: string,
  embedder?: string,
  sight?: Sight,
): Promise<View> {
  const { rows } = await sql<ScopeRow & { space: Space | null; vectors: number | null; embedded: number | null }>`
    ${samePlan} select scopes.*, to_json(spaces) as space, shelves.vectors, shelves.embedded from cairn.scopes
    left join cairn.spaces on spaces.embedder = ${embedder ?? null}
    left join cairn.shelves on (shelves.tenant, shelves.scope, shelves.space) = (scopes.tenant, scopes.id, spaces.id)
    where ${covered(visibleFrom(selector))} and scopes.memories > 0 order by scopes.path`.execute(db)
  const parts: Part[] = []
  let firstRef = 0
  for (const { space, vectors, embedded, ...row } of rows) {
    const pending = embedder === undefined ? 0 : row.memories - (embedded ?? 0)
    parts.push({ row, firstRef, pending, ...(await cache.open(db, row, space?.id, vectors ?? 0)) })
    firstRef += row.slots
  }
  return new View(
    rows[0]?.tenant ?? '',
    parts,
    await lensOn(db, sight, visibleFrom(selector)),
    rows[0]?.space ?? undefined,
  )
}
