import {
  isEvidence,
  isStructural,
  type Memory,
  type Output,
  parseSelector,
  type Requester,
  tenantOf,
} from '@cairn/core/internal'

const PAGE = 2000

/** What upkeep works on: the active claims and entities of one scope, oldest first. */
export interface Holdings {
  scope: string
  tenant: string
  claims: Memory[]
  entities: Memory[]
}

/** One scope at a time, so that no more than that is held in memory, and no proposal draws on two. */
export async function* holdingsIn(bus: Requester, selector: string): AsyncIterable<Holdings> {
  for (const scope of await scopesIn(bus, selector)) yield holdingsOf(bus, scope)
}

export async function scopesIn(bus: Requester, selector: string): Promise<string[]> {
  const { path, subtree } = parseSelector(selector)
  return subtree ? (await bus.request('scopes', { scope: path })).items.map(({ scope }) => scope) : [path]
}

async function holdingsOf(bus: Requester, scope: string): Promise<Holdings> {
  const kinds = Object.keys((await bus.request('stats', { scope })).byKind)
  const claimKinds = kinds.filter((kind) => !isEvidence({ kind }) && !isStructural({ kind }))
  return {
    scope,
    tenant: tenantOf(scope),
    claims: claimKinds.length > 0 ? await listAll(bus, { scope, kind: claimKinds }) : [],
    entities: kinds.includes('entity') ? await listAll(bus, { scope, kind: 'entity' }) : [],
  }
}

export async function listAll(
  bus: Requester,
  query: { scope: string; kind?: string | string[]; session?: string; status?: 'candidate' },
): Promise<Memory[]> {
  const memories: Memory[] = []
  let cursor: string | null = null
  do {
    const page: Output<'list'> = await bus.request('list', { ...query, order: 'oldest', limit: PAGE, cursor })
    memories.push(...page.items)
    cursor = page.cursor
  } while (cursor !== null)
  return memories
}

/** Of some memories of a tenant, those that are active. */
export async function activeAmong(bus: Requester, tenant: string, ids: string[]): Promise<Map<string, Memory>> {
  const { memories } = await bus.request('store.lookup', { tenant, ids: [...new Set(ids)] })
  return new Map(memories.filter(({ status }) => status === 'active').map((memory) => [memory.id, memory]))
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>()
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item])
  return [...groups.values()]
}
