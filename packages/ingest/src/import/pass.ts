import { CairnError, defaultLimits, type Input, type Requester } from '@cairn/core/internal'
import { plain } from '../formats/plain.js'
import type { Source } from '../read/sources.js'
import { membersOf } from '../read/zip.js'
import { PageQueue } from '../repository/page-queue.js'
import { recordIn } from '../repository/record-file.js'
import type { Bookmark } from './bookmark.js'
import { CaptureQueue } from './capture-queue.js'
import { ClaimQueue } from './claim-queue.js'
import { DocumentQueue } from './document-queue.js'
import { type Reading, readSource } from './read-source.js'
import { recognise } from './recognise.js'
import { FileReport, type ImportProblem } from './report.js'
import type { Run } from './types.js'

type Resumption = Pick<Reading, 'from' | 'growing'>

/** One go through some files: it sends what they hold where it belongs, and keeps count. */
export class Pass {
  private readonly request: Requester['request']
  private readonly turns: CaptureQueue
  private readonly claims: ClaimQueue
  private readonly documents: DocumentQueue
  private readonly pages: PageQueue
  private readonly reports: { report: FileReport; within?: string }[] = []
  private readonly scopes = new Map<string, string | undefined>()
  private readonly refusedChains = new Set<string>()

  constructor(
    requester: Requester,
    private readonly run: Run,
  ) {
    this.request = (name, input) => requester.request(name, input, { signal: run.signal })
    this.turns = new CaptureQueue(async (input) => this.count(await this.request('capture', input)))
    this.documents = new DocumentQueue(this.request, run)
    this.pages = new PageQueue({ request: this.request }, run)
    this.claims = new ClaimQueue(this.request, run.scope, (counts) => {
      run.progress.claims += counts.added
      this.count(counts)
    })
  }

  /** Runs `work`, and returns the problems once all that it read is on disk. Nothing is in flight when it throws. */
  async complete(work: () => Promise<void>): Promise<ImportProblem[]> {
    try {
      await work()
      await this.turns.flush()
      await this.claims.flush()
      await this.documents.flush()
      await this.pages.flush()
    } finally {
      await this.turns.idle()
    }
    // An export comes with its account's settings, and documents with data of all kinds, which are nobody's mistake.
    const { histories } = this.run
    const shown = this.reports.filter(({ report, within }) => !(report.foreign && within && histories.has(within)))
    return shown.flatMap(({ report }) => report.problems())
  }

  /** Returns where to go on from when the source has grown, if it is a log. */
  async read(source: Source, resumption: Resumption = {}): Promise<Bookmark | undefined> {
    const { progress } = this.run
    const end = progress.bytes + (source.size ?? 0) - (resumption.from?.offset ?? 0)
    let bookmark: Bookmark | undefined
    for await (const member of membersOf(source, this.run)) bookmark = await this.readFile(member, resumption)
    // Much of an archive is pictures, which are passed over.
    progress.bytes = Math.max(progress.bytes, end)
    return bookmark
  }

  private async readFile(given: Source, resumption: Resumption): Promise<Bookmark | undefined> {
    const { progress, signal } = this.run
    const { file, within } = given
    const report = new FileReport(file)
    this.reports.push({ report, within })
    progress.file = file
    signal?.throwIfAborted()
    const { source, isDocument } = resumption.from
      ? { source: given, isDocument: false }
      : await recognise(given, this.run)
    if (isDocument) return this.readDocument(source, report, resumption)
    let bookmark: Bookmark | undefined

    for await (const read of readSource(source, { ...this.readingOf(source), ...resumption })) {
      signal?.throwIfAborted()
      const refuse = (error: CairnError): void => {
        progress.problems += 1
        report.add('line' in read ? read.line : undefined, error)
      }
      if ('error' in read) refuse(read.error)
      else if ('replay' in read) await this.replay(read.replay, refuse)
      else if ('item' in read) {
        const { item } = read
        report.items += 1
        if ('claim' in item) await this.claims.add({ ...item, refuse })
        else {
          const scope = await this.scopeOf(item.folder)
          if (scope) await this.turns.add({ ...item, scope, refuse })
        }
      } else {
        if (read.format) report.foreign = false
        if (read.format && read.format !== plain && within) this.run.histories.add(within)
        bookmark = read.bookmark
      }
    }
    return bookmark
  }

  private async readDocument(source: Source, report: FileReport, { growing }: Resumption): Promise<undefined> {
    const { progress, histories } = this.run
    report.foreign = false
    if (source.within) histories.add(source.within)
    const refuse = (error: CairnError): void => {
      progress.problems += 1
      report.add(undefined, error)
    }
    const page = await recordIn(source, this.run.encoding)
    await (page ? this.pages.add({ page, refuse }) : this.documents.add(source, refuse, growing))
  }

  private readingOf({ packing = 1 }: Source): Reading {
    const { session, encoding, dateOrder, limits, signal, progress, onProgress } = this.run
    return {
      ...{ session, encoding, dateOrder, signal },
      lineBytes: limits?.lineBytes ?? defaultLimits.lineBytes,
      onBytes(count) {
        progress.bytes += Math.floor(count * Math.min(packing, 1))
        onProgress?.({ ...progress })
      },
      onPause: async () => {
        await this.turns.send()
        await this.claims.flush()
      },
    }
  }

  private async scopeOf(folder: string | undefined): Promise<string | undefined> {
    const { scope, scopeOf } = this.run
    if (!folder || !scopeOf) return scope
    if (!this.scopes.has(folder)) this.scopes.set(folder, await scopeOf(folder))
    return this.scopes.get(folder)
  }

  /** A chain that is refused costs only itself, and is reported once. */
  private async replay(input: Input<'replay'>, refuse: (error: CairnError) => void): Promise<void> {
    if (this.refusedChains.has(input.tenant)) return
    try {
      const counts = await this.request('replay', input)
      this.run.progress.entries += counts.added
      this.count(counts)
    } catch (error) {
      if (!(error instanceof CairnError && ['CHAIN_CONFLICT', 'FILE_DAMAGED'].includes(error.code))) throw error
      this.refusedChains.add(input.tenant)
      refuse(error)
    }
  }

  private count({ added, skipped }: { added: number; skipped: number }): void {
    const { progress, onProgress } = this.run
    progress.added += added
    progress.skipped += skipped
    onProgress?.({ ...progress })
  }
}
