import { setImmediate } from 'node:timers/promises'
import type { Input, Output } from '@cairn/core'
import { chunksIn } from './split.js'

export type DocumentInput = Input<'captureDocuments'>['documents'][number]
export type Captured = Output<'captureDocuments'>['items'][number]

/** Captures a document a part at a time, so that other writes get their turns between. Answers with the totals. */
export async function sendInParts(
  document: Omit<DocumentInput, 'chunks'>,
  parts: Uint8Array[],
  capture: (part: DocumentInput) => Promise<Captured>,
): Promise<Omit<Captured, 'chunks'>> {
  const earlier: string[] = []
  let total: Omit<Captured, 'chunks'> | undefined
  for (let index = 0; !total || (index < parts.length && total.outcome !== 'erased'); index++) {
    const more = index < parts.length - 1
    const { metadata, ...head } = document
    // The metadata tells an import that a file needs no reading, so it comes last.
    const rest = more ? { more } : { metadata, earlier }
    const { chunks, ...part } = await capture({ ...head, ...rest, id: total?.id, chunks: chunksIn(parts[index]) })
    earlier.push(...chunks)
    total = total && part.outcome !== 'erased' ? sum(total, part) : part
    // The embedded database answers without ever leaving the event loop's turn.
    await setImmediate()
  }
  return total
}

function sum(total: Omit<Captured, 'chunks'>, part: Omit<Captured, 'chunks'>): Omit<Captured, 'chunks'> {
  return {
    id: part.id,
    outcome: total.outcome === 'unchanged' ? part.outcome : total.outcome,
    added: total.added + part.added,
    skipped: total.skipped + part.skipped,
    retired: part.retired,
  }
}
