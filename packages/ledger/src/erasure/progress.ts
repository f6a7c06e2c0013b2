import type { ChainAccess, Outcome, Receipt } from '@cairn/core/internal'

/**
 * How far one erasure has come. Each of its batches commits a receipt, so one that was cut short carries on under the
 * same name, and one that is done is only answered again.
 */
export class Progress {
  readonly ids: string[] = []
  count = 0
  /** Once it is done: the entry that it ended with, and how many scopes lost their settings. */
  done: { seq: number; settings: number } | undefined
  private batches = 0

  constructor(
    readonly tenant: string,
    readonly erasure: string,
  ) {}

  /** Takes in the batches that have been committed since it last looked. */
  async catchUp(chain: Pick<ChainAccess, 'lookup'>): Promise<void> {
    while (!this.done) {
      const [next, last] = [this.slot(this.batches), this.slot('done')]
      const { receipts } = await chain.lookup({ tenant: this.tenant, requestIds: [next, last] })
      const [batch, end] = [next, last].map((slot) => receipts.find(({ requestId }) => requestId === slot))
      if (!batch) {
        this.done = end && { seq: Number(end.seq), settings: end.outcome.count }
        return
      }
      for (const id of batch.outcome.ids) this.ids.push(id)
      this.count += batch.outcome.count
      this.batches += 1
    }
  }

  /** What to commit with the next batch. The last also says how many scopes lose their `settings`. */
  receipts(outcome: Outcome, last?: { settings: number }): Receipt[] {
    const batch = { requestId: this.slot(this.batches), digest: null, outcome }
    if (!last) return [batch]
    return [batch, { requestId: this.slot('done'), digest: null, outcome: { ids: [], count: last.settings } }]
  }

  private slot(name: number | 'done'): string {
    return `erasure/${this.erasure}/${name}`
  }
}
