import { audienceKey, type Memory, type Requester, tenantOf } from '@cairn/core/internal'

const name = 'reflected'

/** A conversation, or the part of one that has one audience. Nothing is read together with another thread's text. */
export function threadOf(evidence: Memory): string {
  return JSON.stringify([evidence.session ?? evidence.sources?.[0] ?? null, audienceKey(evidence)])
}

/**
 * How far a scope's evidence has been read: all of it up to one entry of the chain, and some threads further. That
 * happens when a caller names a session or cannot see everything, and when a model fails on one thread.
 */
export class Progress {
  /** By the id of the last evidence read in a thread, since a mark's key may not tell a session's name. */
  private readonly marks = new Map<string, number>()
  private readonly lastRead = new Map<string, string>()

  private constructor(
    private readonly bus: Requester,
    readonly chain: string,
    readonly key: string,
  ) {}

  static async of(bus: Requester, chain: string, scope: string): Promise<Progress> {
    const [prefix = ''] = await bus.request('store.fingerprint', { chain, identities: [`${name} ${scope}`] })
    const progress = new Progress(bus, chain, prefix)
    const marks = await bus.request('store.marks', { chain, name, prefix })
    for (const { key, value } of marks) progress.marks.set(key.slice(prefix.length), Number(value))
    const ids = [...progress.marks.keys()].filter(Boolean)
    const found = ids.length > 0 ? await bus.request('store.lookup', { tenant: tenantOf(scope), ids }) : undefined
    for (const evidence of found?.memories ?? []) progress.lastRead.set(threadOf(evidence), evidence.id)
    return progress
  }

  get all(): number {
    return this.marks.get('') ?? 0
  }

  in(thread: string): number {
    return Math.max(this.all, this.marks.get(this.lastRead.get(thread) ?? '') ?? 0)
  }

  async advanceAll(seq: number): Promise<void> {
    if (seq > this.all) await this.set('', seq)
    for (const [id, value] of this.marks) if (id !== '' && value <= seq) await this.set(id, null)
  }

  async advanceTo(evidence: Memory, seq: number): Promise<void> {
    const thread = threadOf(evidence)
    if (seq <= this.in(thread)) return
    const before = this.lastRead.get(thread)
    await this.set(evidence.id, seq)
    this.lastRead.set(thread, evidence.id)
    if (before !== undefined && before !== evidence.id) await this.set(before, null)
  }

  private async set(id: string, value: number | null): Promise<void> {
    await this.bus.request('store.mark', { chain: this.chain, name, key: this.key + id, value })
    if (value === null) this.marks.delete(id)
    else this.marks.set(id, value)
  }
}

const queues = new Map<string, Promise<unknown>>()

/** Lets one reading of a scope run at a time in this process, so that none pays a model for what another is reading. */
export async function inTurn(
  bus: Requester,
  scope: string,
  work: (progress: Progress) => Promise<void>,
): Promise<void> {
  const chain = (await bus.request('store.lookup', { tenant: tenantOf(scope) })).tenant?.chain
  if (chain === undefined) return
  const key = `${chain} ${scope}`
  const start = async (): Promise<void> => work(await Progress.of(bus, chain, scope))
  const turn = (queues.get(key) ?? Promise.resolve()).then(start, start)
  queues.set(key, turn)
  await turn.finally(() => queues.get(key) === turn && queues.delete(key))
}
