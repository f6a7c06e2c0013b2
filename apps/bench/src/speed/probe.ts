// A process that holds Cairn and nothing of the benchmark's own, for the figures that describe a whole process.
import { readFileSync } from 'node:fs'
import { localEmbedder } from '@cairn/llm'
import { load, withCairn } from '../cairn.js'
import { corpus, queriesOf } from '../data/corpus.js'
import { readDataSet } from '../data/histories.js'
import { recaller, SCOPE, standIn } from './loaded.js'
import { peakOf } from './peak.js'

export interface ProbeTask {
  url: string
  /** The folder of a data set. */
  source: string
  turns: number
  mode: 'fast' | 'deep'
}

/** Peak resident bytes. */
export interface Peaks {
  main: number
  models: number
}

const { url, source, turns, mode }: ProbeTask = JSON.parse(process.argv[2] ?? '')
const set = readDataSet(source)
const model = localEmbedder()
await model.embed(['The model is loaded, and has read a full window. '.repeat(50)], { purpose: 'document' })

await withCairn({ url, embedder: standIn }, async (memory) => {
  await load(memory, SCOPE, corpus(set, turns), turns)
  for (const query of queriesOf(set, 500)) {
    await model.embed([query], { purpose: 'query' })
    await recaller(memory)(query)
  }
  if (mode === 'deep') for (const query of queriesOf(set, 10)) await recaller(memory, mode)(query)
  const children = readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').match(/\d+/g) ?? []
  const peaks: Peaks = { main: peakOf('self'), models: children.map(peakOf).reduce((sum, peak) => sum + peak, 0) }
  console.log(JSON.stringify(peaks))
})
await model.close()
