import { type ErasureReach, type Requester, type Slot, type Tenant, tenantOf } from '@cairn/core/internal'
import type { Courier } from '../merge/limits.js'
import { cursorAt, isOnChain, readCursor, viewOf } from './cursor.js'

const CURSOR = 'sync'
const OWED = 'sync-erasure'

export interface Erasure {
  id: string
  reach?: ErasureReach
}

/** What a side keeps of one sender and scope: how far it has come, and the erasures that it could not yet make. */
export class Bookmark {
  private constructor(
    private readonly bus: Requester,
    private readonly tenant: Tenant,
    private readonly key: string,
    private readonly view: string,
  ) {}

  /** A tenant that does not exist has accepted nothing, and has none. */
  static async of(bus: Requester, { chain: from, selector, principal }: Courier): Promise<Bookmark | undefined> {
    const { tenant, settings } = await bus.request('store.lookup', { tenant: tenantOf(selector), settings: [selector] })
    if (!tenant) return undefined
    const identities = [JSON.stringify([from, selector, principal.id])]
    const [key] = await bus.request('store.fingerprint', { chain: tenant.chain, identities })
    const view = viewOf(principal, settings, ['kinds', 'personalData', 'personalTypes', 'locked', 'hold'])
    return new Bookmark(bus, tenant, String(key), view)
  }

  async cursor(): Promise<string | undefined> {
    const [mark] = await this.bus.request('store.marks', { ...this.slot(CURSOR), prefix: this.key })
    const [theirs, mine] = Array.isArray(mark?.value) ? mark.value.map(String) : []
    const then = readCursor(mine)
    return then?.view === this.view && (await isOnChain(this.bus, this.tenant.chain, then)) ? theirs : undefined
  }

  async moveTo(cursor: string): Promise<void> {
    await this.bus.request('store.mark', {
      ...this.slot(CURSOR),
      value: [cursor, cursorAt(this.tenant.head, this.view)],
    })
  }

  async owed(): Promise<Erasure[]> {
    const marks = await this.bus.request('store.marks', { ...this.slot(OWED), prefix: `${this.key} ` })
    return marks.map(({ key, value }) => ({ id: key.slice(this.key.length + 1), reach: value as ErasureReach }))
  }

  /** The mark holds the memory's id, and so goes with the memory. */
  async owe({ id, reach = 'all' }: Erasure): Promise<void> {
    await this.bus.request('store.mark', { ...this.slot(OWED), key: `${this.key} ${id}`, value: reach })
  }

  private slot(name: string): Slot {
    return { chain: this.tenant.chain, name, key: this.key }
  }
}
