import {
  CairnError,
  type Input,
  isEvidence,
  isStructural,
  lineageOf,
  type Memory,
  type Output,
  type Requester,
} from '@cairn/core/internal'

const PAGE = 500
const KEY = 'vault:'

export type Version = Output<'history'>['items'][number]

/** A key keeps a note from being merged with another of the same text, when it is written or by upkeep. */
export function keyFor(marker: string): string {
  return KEY + marker
}

/** What a scope believes, and what waits for review there, at the start of a sync. */
export class Claims {
  private readonly byId = new Map<string, Memory>()
  private readonly byMarker = new Map<string, Memory>()

  private constructor(
    private readonly cairn: Requester,
    private readonly scope: string,
    readonly active: Memory[],
    others: Memory[],
  ) {
    for (const memory of [...active, ...others]) this.byId.set(memory.id, memory)
    for (const memory of active) {
      this.byMarker.set(lineageOf(memory), memory)
      // A file whose id another database gave it keeps that id.
      if (memory.key?.startsWith(KEY)) this.byMarker.set(memory.key.slice(KEY.length), memory)
    }
  }

  static async load(cairn: Requester, scope: string): Promise<Claims> {
    const { byKind } = await cairn.request('stats', { scope })
    const kind = Object.keys(byKind).filter((kind) => !isEvidence({ kind }) && !isStructural({ kind }))
    const [active, candidates, entities] = await Promise.all([
      // With a status named, what has expired is listed too, and so keeps its file until it is trashed.
      kind.length > 0 ? listAll(cairn, { scope, kind, status: 'active' }) : [],
      listAll(cairn, { scope, status: 'candidate' }),
      byKind.entity ? listAll(cairn, { scope, kind: 'entity' }) : [],
    ])
    return new Claims(cairn, scope, active, [...candidates, ...entities])
  }

  activeFor(marker: string): Memory | undefined {
    return this.byMarker.get(marker)
  }

  listed(id: string): Memory | undefined {
    return this.byId.get(id)
  }

  async find(id: string): Promise<Memory | undefined> {
    return this.listed(id) ?? this.cairn.request('get', { id }).catch(unlessMissing)
  }

  async everHeld(id: string): Promise<boolean> {
    return (await this.find(id)) !== undefined || (await this.erasures([id])).size > 0
  }

  /** Those of some ids that were erased, each with the rule that did it, if one did. */
  async erasures(ids: string[]): Promise<Map<string, string | undefined>> {
    const missing = ids.filter((id) => !this.listed(id))
    const erased = new Map<string, string | undefined>()
    for (let start = 0; start < missing.length; start += PAGE) {
      const among = missing.slice(start, start + PAGE)
      const { items } = await this.cairn.request('erasures', { scope: this.scope, among })
      for (const { id, rule } of items) erased.set(id, rule)
    }
    return erased
  }

  /** Oldest first. None if the database has no such memory, or the caller may not see it. */
  async versionsOf(id: string): Promise<Version[]> {
    return (await this.cairn.request('history', { id }).catch(unlessMissing))?.items ?? []
  }
}

export function unlessMissing(error: unknown): undefined {
  if (!(error instanceof CairnError) || error.code !== 'NOT_FOUND') throw error
}

export async function listAll(cairn: Requester, query: Input<'list'>): Promise<Memory[]> {
  const all: Memory[] = []
  let cursor: string | null = null
  do {
    const page: Output<'list'> = await cairn.request('list', { ...query, order: 'oldest', limit: PAGE, cursor })
    all.push(...page.items)
    cursor = page.cursor
  } while (cursor !== null)
  return all
}
