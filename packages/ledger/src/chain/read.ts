import { type Entry, noTenant, type Requester, type Tenant } from '@cairn/core/internal'

const PAGE = 2000

/** A chain's entries to its very end, wherever its head is. From the start, that includes any numbered below 1. */
export async function* pagesOf(
  bus: Requester,
  chain: string,
  after = Number.MIN_SAFE_INTEGER,
): AsyncGenerator<Entry[]> {
  const read = (from: number): Promise<Entry[]> => bus.request('store.entries', { chain, after: from, limit: PAGE })
  for (let page = await read(after); page.length > 0; ) {
    // The next page is fetched while this one is worked on.
    const next = read(page.at(-1)?.seq ?? after)
    next.catch(() => {})
    yield page
    page = await next
  }
}

/** One tenant, or all. A mistyped name must not pass for a sound, empty chain. */
export async function tenantsNamed(bus: Requester, name?: string): Promise<Tenant[]> {
  const { items } = await bus.request('heads', { tenant: name })
  if (name !== undefined && items.length === 0) throw noTenant(name)
  return items.map(({ tenant, chain, seq, hash }) => ({ name: tenant, chain, head: { seq, hash } }))
}
