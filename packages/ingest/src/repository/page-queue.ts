import { CairnError, IMPORT_REQUEST, type Memory, pageKinds, type Requester, VAULT_PATH } from '@cairn/core/internal'
import { isAboutContent } from '../import/capture-batch.js'
import type { Run } from '../import/types.js'
import { listAll } from '../vault/claims.js'
import { digestOf } from '../vault/fields.js'
import { sourceOf } from '../wiki/page.js'
import type { PageFile } from './read-page.js'

/** Requests that are made together share a commit. */
const AT_ONCE = 64
const GONE = 'Its file is gone'

interface Pending {
  page: PageFile
  refuse(error: CairnError): void
}

/** Brings the pages of a scope into line with their files. */
export class PageQueue {
  private readonly gathered: Pending[] = []
  private held: Promise<Map<string, Memory[]>> | undefined

  constructor(
    private readonly cairn: Requester,
    private readonly run: Pick<Run, 'scope' | 'progress'>,
  ) {}

  async add(pending: Pending): Promise<void> {
    if (this.gathered.push(pending) >= AT_ONCE) await this.flush()
  }

  /** Returns once every page is on disk or refused. Nothing is in flight when it throws. */
  async flush(): Promise<void> {
    const results = await Promise.allSettled(this.gathered.splice(0).map((pending) => this.store(pending)))
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  /** Moves to the trash each page whose file is gone, until it is back. */
  async forgetAll(isGone: (source: string) => boolean): Promise<void> {
    for (const [source, versions] of await this.bySource()) {
      const page = versions.find(({ status }) => status === 'active')
      if (!page || !isGone(source)) continue
      await this.cairn.request('forget', { id: page.id, reason: GONE })
      this.run.progress.documents.forgotten += 1
    }
  }

  private async store({ page, refuse }: Pending): Promise<void> {
    const { progress } = this.run
    let written: Memory | undefined
    try {
      written = await this.write(page, (await this.bySource()).get(page.metadata.source) ?? [])
    } catch (error) {
      if (!(error instanceof CairnError)) throw error
      if (isAboutContent(error)) return refuse(error)
      // It has been erased, or another import came first.
      if (!['REQUEST_ID_REUSED', 'NOT_FOUND', 'INVALID_STATE'].includes(error.code)) throw error
    }
    if (written?.status === 'candidate') {
      const hint = `Read it with \`cairn history ${written.id}\`, then \`cairn review ${written.id} approve\`.`
      return refuse(new CairnError('INVALID_STATE', 'The page waits for review.', hint))
    }
    progress[written ? 'added' : 'skipped'] += 1
    if (written) progress.pages += 1
  }

  private async write(page: PageFile, versions: Memory[]): Promise<Memory | undefined> {
    const { cairn, run } = this
    const { source, digest } = page.metadata
    const active = versions.find(({ status }) => status === 'active')
    const same = versions.findLast(({ metadata }) => metadata?.digest === digest)
    if (same?.status === 'trashed' && !active) {
      const { items } = await cairn.request('history', { id: same.id })
      const trashing = items.find(({ id }) => id === same.id)?.moves.findLast(({ type }) => type === 'trashed')
      // What a person forgot stays so.
      return trashing?.reason === GONE ? cairn.request('recover', { id: same.id }) : undefined
    }
    if (same && same.status !== 'trashed') return undefined
    if (active) {
      const note = active.metadata?.[VAULT_PATH]
      const metadata = { ...page.metadata, ...(note && { [VAULT_PATH]: note }) }
      return cairn.request('supersede', { id: active.id, ...page, metadata, reason: 'Its file changed' })
    }
    // The first import of a file always has the same request id, so that a later one cannot undo an erasure.
    const requestId = versions.length === 0 ? IMPORT_REQUEST + digestOf(`page ${run.scope} ${source}`) : undefined
    return cairn.request('remember', { ...page, scope: run.scope, key: `page:${digestOf(source)}`, requestId })
  }

  private bySource(): Promise<Map<string, Memory[]>> {
    const status: Memory['status'][] = ['active', 'candidate', 'rejected', 'archived', 'trashed']
    this.held ??= listAll(this.cairn, { scope: this.run.scope, kind: [...pageKinds], status }).then((pages) => {
      const bySource = new Map<string, Memory[]>()
      for (const page of pages) {
        const source = sourceOf(page)
        if (source) bySource.set(source, [...(bySource.get(source) ?? []), page])
      }
      return bySource
    })
    return this.held
  }
}
