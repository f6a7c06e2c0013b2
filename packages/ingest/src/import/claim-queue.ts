import { CairnError, IMPORT_REQUEST, memorySchema, type Requester } from '@cairn/core/internal'
import type { Claim } from '../formats/format.js'
import { digestOf } from '../formats/turn-keys.js'
import { isAboutContent } from './capture-batch.js'

/** Requests that are made together share a commit. */
const AT_ONCE = 128
const GATHER_CHARACTERS = 2 * 1024 * 1024

interface PendingClaim {
  claim: Claim
  refuse(error: CairnError): void
}

/** Remembers the claims of an import, many at once. */
export class ClaimQueue {
  private gathered: PendingClaim[] = []
  private characters = 0
  /** When the scope's newest memory was recorded, by the database's clock, before the first claim was sent. */
  private before: string | undefined
  private readonly added = new Set<string>()

  constructor(
    private readonly request: Requester['request'],
    private readonly scope: string,
    private readonly count: (counts: { added: number; skipped: number }) => void,
  ) {}

  async add(pending: PendingClaim): Promise<void> {
    this.gathered.push(pending)
    this.characters += pending.claim.text.length
    if (this.gathered.length >= AT_ONCE || this.characters > GATHER_CHARACTERS) await this.flush()
  }

  /** Returns once every claim is on disk or refused. Nothing is in flight when it throws. */
  async flush(): Promise<void> {
    if (this.gathered.length === 0) return
    this.before ??= await this.newest()
    this.characters = 0
    const results = await Promise.allSettled(this.gathered.splice(0).map((pending) => this.remember(pending)))
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  private async newest(): Promise<string> {
    const status = memorySchema.shape.status.options.filter((name) => name !== 'erased')
    const { items } = await this.request('list', { scope: this.scope, status, limit: 1 })
    return items[0]?.recordedAt ?? ''
  }

  private async remember({ claim, refuse }: PendingClaim): Promise<void> {
    // Under the same request id, a second import cannot bring back what was corrected, forgotten or erased since.
    const requestId = IMPORT_REQUEST + digestOf([this.scope, claim.key ?? '', claim.at ?? ''], claim.text)
    let isNew = false
    try {
      const { id, recordedAt } = await this.request('remember', { ...claim, scope: this.scope, requestId })
      isNew = recordedAt > (this.before ?? '') && !this.added.has(id)
      if (isNew) this.added.add(id)
    } catch (error) {
      if (!(error instanceof CairnError)) throw error
      if (isAboutContent(error)) return refuse(error)
      // The claim was imported before: with other tags or metadata, or it has been erased since.
      if (error.code !== 'REQUEST_ID_REUSED' && error.code !== 'NOT_FOUND') throw error
    }
    this.count({ added: Number(isNew), skipped: Number(!isNew) })
  }
}
