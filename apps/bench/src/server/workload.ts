import { randomInt, randomUUID } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { type Cairn, CairnError } from '@cairn/sdk'
import { withCairn } from '../cairn.js'

const LONGEST_PAUSE_MS = 2000
const PASSING = ['DATABASE_UNREACHABLE', 'CLOSED']

export interface Tenant {
  scope: string
  key: string
  /** The id of each write that was acknowledged, by its text, which starts with the scope. */
  written: Map<string, string>
}

/** What clients do for random tenants, and what they find. All tenants use the same words. */
export class Workload {
  readonly tally = { reads: 0, stale: 0, trespasses: 0, leaks: 0, repeated: 0 }
  /** By code, the failures that no fault excuses. */
  readonly unexpected = new Map<string, number>()

  constructor(private readonly tenants: Tenant[]) {}

  /** One client: a write, a read that must show it, and now and then a try at another tenant's data. */
  async run(url: string, stopped: AbortSignal): Promise<void> {
    let tenant = this.pick()
    await withCairn({ url, apiKey: () => tenant.key }, async (memory) => {
      while (!stopped.aborted) {
        await setTimeout(randomInt(LONGEST_PAUSE_MS))
        tenant = this.pick()
        await this.visit(memory, tenant).catch((error: unknown) => {
          const { code } = CairnError.from(error)
          this.unexpected.set(code, (this.unexpected.get(code) ?? 0) + 1)
        })
      }
    })
  }

  private async visit(memory: Cairn, tenant: Tenant): Promise<void> {
    const { scope } = tenant
    const requestId = randomUUID()
    const text = `${scope} paid invoice ${requestId}`
    // Turns never merge by text, so a write that took effect twice would show.
    const write = { scope, session: 'billing', turns: [{ speaker: 'Ana', text }], requestId }
    const { ids } = await this.persist(() => memory.capture(write))
    tenant.written.set(text, String(ids[0]))

    const { hits } = await this.persist(() => memory.recall({ scope, query: `paid invoice ${requestId}` }))
    this.tally.reads += 1
    if (!hits.some((hit) => hit.text === text)) this.tally.stale += 1
    this.tally.leaks += hits.filter((hit) => !hit.text.startsWith(`${scope} `)).length

    const other = this.pick()
    const [id] = other.written.values()
    if (other === tenant || id === undefined || randomInt(4) > 0) return
    await this.trespass('NOT_FOUND', () => memory.get({ id }))
    await this.trespass('FORBIDDEN', () => memory.recall({ scope: other.scope, query: 'invoice' }))
  }

  private async trespass(refusal: string, attempt: () => Promise<unknown>): Promise<void> {
    this.tally.trespasses += 1
    try {
      await this.persist(attempt)
      this.tally.leaks += 1
    } catch (error) {
      if (CairnError.from(error).code !== refusal) throw error
    }
  }

  /** Goes on where the SDK's own tries have run out. */
  private async persist<Answer>(call: () => Promise<Answer>): Promise<Answer> {
    for (const deadline = Date.now() + 120_000; ; this.tally.repeated += 1) {
      try {
        return await call()
      } catch (error) {
        if (!PASSING.includes(CairnError.from(error).code) || Date.now() > deadline) throw error
      }
    }
  }

  private pick(): Tenant {
    return this.tenants[randomInt(this.tenants.length)] as Tenant
  }
}
