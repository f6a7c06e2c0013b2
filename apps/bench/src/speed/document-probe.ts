// A process that imports one folder, and holds nothing of the benchmark's own.
import { setTimeout } from 'node:timers/promises'
import { withCairn } from '../cairn.js'
import { peakOf } from './peak.js'

/** In milliseconds and bytes. */
export interface Imported {
  chunks: number
  first: number
  again: number
  slowestWrite: number
  peak: number
}

const WRITE_EVERY_MS = 500
const scope = 'library'
const { url, paths }: { url: string; paths: string } = JSON.parse(process.argv[2] ?? '')

await withCairn({ url, embedder: 'none', worker: false }, async (memory) => {
  async function timedImport(): Promise<{ added: number; took: number }> {
    const started = performance.now()
    const { added, problems } = await memory.import({ paths, scope })
    if (problems[0]) throw new Error(problems[0].message)
    return { added, took: performance.now() - started }
  }

  /** Counted from when a write was due, so that a blocked event loop shows too. */
  async function slowestWriteUntil(end: Promise<unknown>): Promise<number> {
    let slowest = 0
    for (;;) {
      const due = performance.now() + WRITE_EVERY_MS
      if (await Promise.race([end, setTimeout(WRITE_EVERY_MS)])) return slowest
      await memory.remember({ scope, text: `A note at ${due}` })
      slowest = Math.max(slowest, performance.now() - due)
    }
  }

  await memory.remember({ scope, text: 'The database is warm' })
  const importing = timedImport()
  const [{ added, took }, slowestWrite] = await Promise.all([importing, slowestWriteUntil(importing)])
  const peak = peakOf('self')
  const imported: Imported = { chunks: added, first: took, again: (await timedImport()).took, slowestWrite, peak }
  console.log(JSON.stringify(imported))
})
