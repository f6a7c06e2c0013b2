import type { Bench, Part } from '../bench.js'
import { withCairn } from '../cairn.js'
import type { DataSet } from '../data/histories.js'
import { MEM0_VERSION } from '../mem0/install.js'
import { note, share } from '../report.js'
import { mem0System, plainBm25, vectorsAlone } from './baselines.js'
import { cairnSystem, loadSet, type Mode } from './cairn-system.js'
import { evaluate, everyMeasure, type Measure, mean, type Outcome } from './evaluate.js'
import type { System } from './system.js'
import { byCategory, type Results, summary } from './tables.js'

export const systemNames = ['bm25', 'vectors', 'mem0', 'keyword', 'fast', 'deep'] as const
export type SystemName = (typeof systemNames)[number]

const LABELS: Record<SystemName, string> = {
  bm25: 'plain BM25',
  vectors: 'vectors alone',
  mem0: `mem0 ${MEM0_VERSION}`,
  keyword: 'Cairn, keyword only',
  fast: 'Cairn, `fast`',
  deep: 'Cairn, `deep`',
}

/** How much of the evidence each system recalls. */
export function quality(systems: readonly SystemName[]): Part {
  return async function* (bench) {
    for (const set of bench.sets) {
      const measure = measurer(bench, set)
      const results: Results = new Map()
      for (const name of systems) {
        note(`Asking ${LABELS[name]} about ${set.name}`)
        const outcomes = await measure[name]()
        if (!outcomes) continue
        results.set(LABELS[name], outcomes)
        note(`  recall@10 ${share(mean(outcomes, 'at10'))}`)
      }
      yield summary(set.name, results)
      yield byCategory(set.name, results)
    }
  }
}

function measurer(bench: Bench, set: DataSet): Record<SystemName, () => Promise<Outcome<Measure>[] | undefined>> {
  const run = (system: System) => evaluate(set, system, everyMeasure)
  let url: string | undefined

  async function cairn(mode: Mode): Promise<Outcome<Measure>[]> {
    url ??= await loadSet(bench, set)
    const embedder = mode === 'keyword' ? 'none' : await bench.embedder()
    const reranker = mode === 'deep' ? bench.reranker() : 'none'
    return withCairn({ url, embedder, reranker }, (memory) => run(cairnSystem(memory, mode)))
  }

  return {
    bm25: () => run(plainBm25),
    vectors: async () => run(vectorsAlone(await bench.embedder())),
    mem0: async () => (bench.mem0 ? run(mem0System(bench.mem0, await bench.embedder())) : undefined),
    keyword: () => cairn('keyword'),
    fast: () => cairn('fast'),
    deep: () => cairn('deep'),
  }
}
