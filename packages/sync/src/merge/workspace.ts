import { isDeepStrictEqual } from 'node:util'
import {
  type Attribution,
  type Change,
  changeOf,
  contentIdentity,
  type ErasureReach,
  keyIdentity,
  type LockedChain,
  lineageOf,
  linksOf,
  type Memory,
  type Patch,
  type Settings,
  type SettingsByScope,
  settingsOf,
  type Tenant,
} from '@cairn/core/internal'
import { advanced, entriesById, type Replica, replicaOf, sharedStanding } from './replica.js'

/** The part of a locked tenant that some arriving memories bear on, with the changes made to it so far. */
export class Workspace {
  readonly changes: Change[] = []
  private readonly replicas = new Map<string, Replica>()
  private readonly erasures = new Map<string, ErasureReach>()
  private erasedKeys = new Map<string, string>()
  private settings: SettingsByScope = {}

  constructor(
    private readonly store: LockedChain,
    readonly tenant: Tenant,
    readonly now: string,
  ) {}

  /** Reads the memories themselves, all that they point to, their rivals, and the successors of any of those. */
  async load(arriving: Memory[]): Promise<void> {
    const found = await this.store.lookup({
      tenant: this.tenant.name,
      lineages: arriving.map(lineageOf),
      keys: arriving.flatMap((memory) => keyIdentity(memory) ?? []),
      contents: arriving.flatMap((memory) => contentIdentity(memory) ?? []),
      settings: [`${this.tenant.name}/**`],
    })
    this.erasedKeys = found.erased
    this.settings = found.settings
    await this.loadIds([
      ...arriving.flatMap((memory) => [memory.id, ...namedBy(memory)]),
      ...found.memories.map(({ id }) => id),
    ])
    // A lookup by key gives one holder, and the others of a conflict are known by their links.
    await this.loadIds(found.memories.flatMap(namedBy))
  }

  async loadIds(wanted: string[]): Promise<void> {
    const ids = [...new Set(wanted)].filter((id) => !this.replicas.has(id) && !this.erasures.has(id))
    if (ids.length === 0) return
    const successors: string[] = []
    for (const [id, entries] of entriesById(await this.store.entriesAbout({ chain: this.tenant.chain, ids }))) {
      const erasure = entries.map(changeOf).find((change) => change?.type === 'erased')
      const replica = erasure ? undefined : replicaOf(entries)
      if (erasure?.type === 'erased') this.erasures.set(id, erasure.body.reach ?? 'all')
      if (!replica) continue
      this.replicas.set(id, replica)
      successors.push(...[sharedStanding(replica).supersededBy ?? []].flat())
    }
    await this.loadIds(successors)
  }

  find(id: string | undefined): Replica | undefined {
    return id === undefined ? undefined : this.replicas.get(id)
  }

  all(): Replica[] {
    return [...this.replicas.values()]
  }

  erasureOf(id: string): ErasureReach | undefined {
    return this.erasures.get(id)
  }

  /** Whether evidence under the same key was erased here. */
  hasErasedKey(memory: Memory): boolean {
    return this.erasedKeys.has(keyIdentity(memory) ?? '')
  }

  settingsOf(scope: string): Settings {
    return settingsOf(scope, this.settings)
  }

  record(memory: Memory, attribution: Attribution): void {
    this.apply({ type: 'recorded', memory: memory.id, body: { ...attribution, memory } })
  }

  /** Changes a memory to `next`, and says whether that made any difference to it. `also` is set in any case. */
  change(next: Memory, attribution: Attribution, also: Patch = {}): boolean {
    const before: Record<string, unknown> = this.find(next.id)?.memory ?? {}
    const after: Record<string, unknown> = next
    const names = Object.keys({ ...before, ...after }).filter((name) => !isDeepStrictEqual(before[name], after[name]))
    const set: Patch = { ...also, ...Object.fromEntries(names.map((name) => [name, after[name] ?? null])) }
    if (names.some((name) => !UNVERSIONED.includes(name))) set.version = next.version + 1
    const { clocks, residency } = attribution.sync ?? {}
    if (Object.keys(set).length === 0 && !clocks && !residency) return false
    this.apply({ type: typeOf(set, before), memory: next.id, body: { ...attribution, set } })
    return names.length > 0
  }

  /** Records that an id is erased, though this side never had its memory, so that no stale peer can bring it. */
  bury(id: string, reach: ErasureReach, attribution: Attribution): void {
    this.erasures.set(id, reach)
    this.changes.push({ type: 'erased', memory: id, body: { ...attribution, ...(reach !== 'all' && { reach }) } })
  }

  private apply(change: Change & { memory: string }): void {
    const replica = advanced(this.find(change.memory), change, { chain: this.tenant.chain, at: this.now })
    if (replica) this.replicas.set(change.memory, replica)
    this.changes.push(change)
  }
}

const UNVERSIONED = ['links', 'status', 'supersededBy', 'validTo', 'scope', 'locked']

function typeOf({ status, scope }: Patch, before: Partial<Memory>): Extract<Change, { body: { set: Patch } }>['type'] {
  if (status === undefined || status === 'candidate' || status === 'erased') return scope ? 'moved' : 'updated'
  if (status !== 'active') return status
  return before.status === 'candidate' || before.status === 'rejected' ? 'approved' : 'recovered'
}

/** Its other versions. */
export function kinOf({ lineage, parents = [], supersededBy }: Memory): string[] {
  return [lineage ?? [], parents, supersededBy ?? []].flat()
}

export function namedBy(memory: Memory): string[] {
  return [...kinOf(memory), ...linksOf(memory).map(({ to }) => to)]
}
