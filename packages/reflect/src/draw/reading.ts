import {
  audiencesOf,
  type Bus,
  CairnError,
  type Call,
  cancelled,
  type Degraded,
  linkedBy,
  type Memory,
  type Output,
  tenantOf,
} from '@cairn/core/internal'
import { groupBy } from '../upkeep/holdings.js'
import { batchesOf } from './batches.js'
import { drawByModel } from './by-model.js'
import { drawByRules } from './by-rules.js'
import type { Drawn } from './drawn.js'
import { type Progress, threadOf } from './progress.js'
import { record, withoutDrawn } from './record.js'
import { weighed } from './weigh.js'

const PAGE = 500

export interface Selection {
  scope: string
  session?: string
  again?: boolean
  /** Evidence that was recorded after this time is left. */
  until?: string
  /** The time, in milliseconds, after which no more is begun. */
  deadline?: number
}

type Item = Required<Output<'store.evidence'>[number]>

/** One pass over a scope's unread evidence. What it has read stays read, whatever fails after. */
export class Reading {
  /** The ids of the claims that were added or gained a source. */
  readonly claims = new Set<string>()
  readonly degraded: Degraded[] = []
  /** Whether the deadline left evidence unread. */
  unfinished = false
  private readonly failures = new Map<string, unknown>()
  private byModel = false

  constructor(
    private readonly bus: Bus,
    private readonly call: Call,
    private readonly selection: Selection,
    private readonly progress: Progress,
  ) {}

  async run(): Promise<void> {
    const { scope, session, again, until } = this.selection
    this.byModel = await hasModel(this.call, scope)
    let isWhole = session === undefined
    for (let after = again ? 0 : this.progress.all; ; ) {
      const page = await this.call.request('store.evidence', { scope, session, after, limit: PAGE })
      const recent = page.findIndex(({ memory }) => until !== undefined && memory && memory.recordedAt > until)
      const due = recent < 0 ? page : page.slice(0, recent)
      const seen = due.filter((item): item is Item => item.memory !== undefined)
      isWhole &&= seen.length === due.length
      for (const items of groupBy(seen, ({ memory }) => threadOf(memory))) await this.readThread(items, isWhole)
      isWhole &&= this.failures.size === 0 && !this.unfinished
      after = due.at(-1)?.seq ?? after
      if (isWhole) await this.progress.advanceAll(after)
      if (due.length < PAGE || this.unfinished) break
      this.unfinished = this.isLate()
      if (this.unfinished) break
    }
    for (const failure of this.failures.values()) throw failure
  }

  private async readThread(items: Item[], isWhole: boolean): Promise<void> {
    const thread = threadOf((items[0] as Item).memory)
    const read = this.selection.again ? 0 : this.progress.in(thread)
    // To mark evidence as overtaken changes it, and so brings it round again with nothing new to say.
    const unread = items.filter(({ seq, memory }) => seq > read && linkedBy(memory, 'overtaken').length === 0)
    for (const batch of this.byModel ? batchesOf(unread) : [unread]) {
      const last = batch.at(-1)
      this.unfinished ||= this.byModel && this.isLate()
      if (!last || this.unfinished || this.failures.has(thread)) return
      try {
        await this.readBatch(batch.map(({ memory }) => memory))
      } catch (error) {
        // One bad reply says nothing about the next thread.
        if (!(error instanceof CairnError && error.code === 'MODEL_FAILED')) throw error
        this.failures.set(thread, error)
        return
      }
      // What the rules have read costs less to read again than to mark.
      if (this.byModel || !isWhole) await this.progress.advanceTo(last.memory, last.seq)
    }
  }

  private async readBatch(evidence: Memory[]): Promise<void> {
    const { signal } = this.call.context
    if (signal?.aborted) throw cancelled(signal.reason)
    const { scope } = this.selection
    const claims = await record(this.call, tenantOf(scope), await this.draw(evidence))
    for (const { id } of claims) this.claims.add(id)
    const idsOf = (memories: Memory[]): string[] => memories.map(({ id }) => id)
    const audiences = audiencesOf([...evidence, ...claims])
    this.bus.emit('reflected', { scope, ids: idsOf(evidence), claims: idsOf(claims), ...audiences })
  }

  private async draw(evidence: Memory[]): Promise<Drawn[]> {
    const { call } = this
    if (this.byModel) {
      try {
        return await weighed(call, await withoutDrawn(call, await drawByModel(call, evidence)))
      } catch (error) {
        // A model that has refused a text would refuse it again.
        if (!(error instanceof CairnError && error.details?.reason === 'refused')) throw error
        this.degraded[0] = {
          source: 'llm',
          reason: 'unavailable',
          message: `${error.message} Rules were used instead.`,
        }
      }
    }
    return withoutDrawn(call, evidence.flatMap(drawByRules))
  }

  private isLate(): boolean {
    return Date.now() > (this.selection.deadline ?? Infinity)
  }
}

async function hasModel(call: Call, scope: string): Promise<boolean> {
  try {
    return await call.request('llm.available', { task: 'extract', scopes: [scope] })
  } catch (error) {
    if (error instanceof CairnError && error.code === 'NO_HANDLER') return false
    throw error
  }
}
