import { CairnError, defaultLimits, type Limits, type Requester } from '@cairn/core/internal'
import type { Content } from '../documents/extract/extract.js'
import { formatByName } from '../documents/formats.js'
import { readDocument } from '../documents/read-document.js'
import { type Captured, type DocumentInput, sendInParts } from '../documents/send.js'
import { enforceSize, gather } from '../documents/size.js'
import { chunksIn, noText, PART_CHARACTERS, PART_CHUNKS, type Split } from '../documents/split.js'
import { unreadable } from '../file-errors.js'
import { digestOf } from '../formats/turn-keys.js'
import { unpack } from '../read/gunzip.js'
import { buffersOf, type Source } from '../read/sources.js'
import { isAboutContent } from './capture-batch.js'
import { stampOf } from './known-documents.js'
import { extractorFor } from './recognise.js'
import type { Run } from './types.js'

type Refuse = (error: CairnError) => void

/** Captures the documents of an import: short ones many at once, and a long one a part at a time. */
export class DocumentQueue {
  private readonly limits: Limits
  private gathered: { document: DocumentInput; refuse: Refuse }[] = []
  private chunks = 0
  private bytes = 0
  /** What the documents of each zip have unpacked to. */
  private readonly unpacked = new Map<string, number>()

  constructor(
    private readonly request: Requester['request'],
    private readonly run: Run,
  ) {
    this.limits = { ...defaultLimits, ...run.limits }
  }

  /** Of a file that is `growing`, what cannot be read yet is no problem. */
  async add(source: Source, refuse: Refuse, growing = false): Promise<void> {
    const { known, progress, encoding, signal } = this.run
    const stamp = source.stats && stampOf(source, encoding)
    const held = source.identity === undefined ? undefined : await known.find(source.identity)
    if (stamp && held?.stamp === stamp) {
      progress.skipped += held.chunks
      return
    }
    let split: Split
    try {
      split = await readDocument(await this.contentOf(source), this.limits, signal)
    } catch (error) {
      signal?.throwIfAborted()
      return growing ? undefined : refuse(error instanceof CairnError ? error : unreadable('the file', error))
    }
    const { parts, warning, metadata, ...own } = split
    if (warning) refuse(new CairnError('FILE_UNREADABLE', warning.message, warning.hint))
    if (parts.length === 0 && (growing || !held)) {
      // A folder of notes always has some that are still to be written.
      return growing || source.within ? undefined : refuse(noText())
    }
    const document = {
      ...own,
      source:
        source.identity ??
        this.run.source ??
        `stdin-${digestOf(
          [],
          parts
            .flatMap(chunksIn)
            .map(({ text }) => text)
            .join(),
        )}`,
      at: source.stats && new Date(source.stats.mtimeMs).toISOString(),
      metadata: { ...metadata, ...(stamp && { stamp }) },
      renamedFrom: stamp && held?.status !== 'active' ? known.movedFrom(stamp) : undefined,
    }
    if (parts.length > 1) return this.send(document, parts, refuse)

    const chunks = chunksIn(parts[0])
    this.gathered.push({ document: { ...document, chunks }, refuse })
    this.chunks += chunks.length + 1
    this.bytes += (parts[0]?.length ?? 0) + JSON.stringify(metadata).length
    if (this.chunks >= 2 * PART_CHUNKS || this.bytes >= PART_CHARACTERS) await this.flush()
  }

  /** Returns once every document is on disk or refused. */
  async flush(): Promise<void> {
    ;[this.chunks, this.bytes] = [0, 0]
    const batches = [this.gathered.splice(0)].filter(({ length }) => length > 0)
    for (const batch of batches) {
      try {
        const items = await this.capture(batch.map(({ document }) => document))
        for (const [index, { document }] of batch.entries()) this.note(document, items[index] as Captured)
      } catch (error) {
        if (!(error instanceof CairnError && isAboutContent(error))) throw error
        if (batch.length === 1) batch[0]?.refuse(error)
        else batches.push(...batch.map((each) => [each]))
      }
    }
  }

  private async send(document: Omit<DocumentInput, 'chunks'>, parts: Uint8Array[], refuse: Refuse): Promise<void> {
    await this.flush()
    try {
      this.note(
        document,
        await sendInParts(document, parts, async (part) => (await this.capture([part]))[0] as Captured),
      )
    } catch (error) {
      if (!(error instanceof CairnError && isAboutContent(error))) throw error
      refuse(error)
    }
  }

  private async capture(documents: DocumentInput[]): Promise<Captured[]> {
    const { scope, progress, onProgress } = this.run
    const { items } = await this.request('captureDocuments', { scope, documents })
    for (const { added, skipped, outcome } of items) {
      progress.added += added
      progress.chunks += added
      if (outcome !== 'erased') progress.skipped += skipped
    }
    onProgress?.({ ...progress })
    return items
  }

  private note(document: Omit<DocumentInput, 'chunks'>, result: Omit<Captured, 'chunks'>): void {
    const { progress } = this.run
    const outcome = result.outcome === 'unchanged' && document.renamedFrom ? 'changed' : result.outcome
    if (outcome !== 'unchanged')
      progress.documents = { ...progress.documents, [outcome]: progress.documents[outcome] + 1 }
    if (result.outcome !== 'erased') this.run.known.note(document, result)
  }

  private async contentOf(source: Source): Promise<Content> {
    const { name, file, archive, size, packing } = source
    const { extractors, encoding = source.encoding, signal } = this.run
    const declared = Math.round((size ?? 0) / (packing || 1))
    enforceSize(this.limits, 'documentBytes', 'The document', declared)
    if (archive !== undefined) {
      this.unpacked.set(archive, (this.unpacked.get(archive) ?? 0) + declared)
      enforceSize(
        this.limits,
        'unpackedBytes',
        "What the archive's documents unpack to",
        Number(this.unpacked.get(archive)),
      )
    }
    const extractor = extractorFor(name, extractors)
    const raw = buffersOf(source, signal)
    const bytes = await gather(extractor ? raw : unpack(raw), this.limits)
    if (!extractor) return { bytes, format: source.format ?? formatByName(name), encoding }
    try {
      const text = await extractor.extract(bytes, { file, signal })
      if ([text].flat().every((part) => typeof part === 'string')) return { text }
      throw new Error('It returned neither a string nor a list of strings.')
    } catch (cause) {
      if (cause instanceof CairnError) throw cause
      const message = `The extractor for ${extractor.extensions.join(', ')} failed: ${CairnError.from(cause).message}`
      throw new CairnError('PLUGIN_FAILED', message, 'Check the file and the extractor.', { cause })
    }
  }
}
