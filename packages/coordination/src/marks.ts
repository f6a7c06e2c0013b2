import { type Json, type Requester, tenantOf } from '@cairn/core/internal'

/** What changes too often for the ledger. A key starts with its memory's id, so that it is erased with that. */
export class Marks<Value extends Json> {
  constructor(private readonly name: string) {}

  /** The scope only names the tenant. */
  async read(bus: Requester, scope: string, keys: string[]): Promise<Map<string, Value>> {
    if (keys.length === 0) return new Map()
    const found = await bus.request('store.marks', {
      chain: await chainOf(bus, scope),
      name: this.name,
      prefix: '',
      keys,
    })
    return new Map(found.map(({ key, value }) => [key, value as Value]))
  }

  async write(bus: Requester, scope: string, key: string, value: Value | null, expiresAt?: string): Promise<void> {
    await bus.request('store.mark', { chain: await chainOf(bus, scope), name: this.name, key, value, expiresAt })
  }
}

export async function chainOf(bus: Requester, scope: string): Promise<string | undefined> {
  return (await bus.request('store.lookup', { tenant: tenantOf(scope) })).tenant?.chain
}
