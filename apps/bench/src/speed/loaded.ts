import { hashingEmbedder } from '@cairn/llm/testing'
import type { Cairn, Embedder } from '@cairn/sdk'
import type { Bench } from '../bench.js'
import { load, whole, withCairn } from '../cairn.js'
import { corpus } from '../data/corpus.js'
import type { Backend } from '../databases.js'
import { count, note } from '../report.js'

export const SCOPE = 'bench'

/** It takes the model's place, so that the model's time is out of a figure. */
export const standIn = hashingEmbedder()

/** The URL of a database with that many turns in `SCOPE`, all embedded. */
export async function loaded(bench: Bench, backend: Backend, turns: number, embedder: Embedder): Promise<string> {
  note(`Loading ${count(turns)} turns (${backend})`)
  const url = await bench.databases.url(backend, `${embedder === standIn ? 'stand-in' : 'model'}-${turns}`)
  await withCairn({ url, embedder }, (memory) => load(memory, SCOPE, corpus(bench.source, turns), turns))
  return url
}

export function recaller(memory: Cairn, mode: 'fast' | 'deep' = 'fast'): (query: string) => Promise<unknown> {
  return async (query) => whole(await memory.recall({ scope: SCOPE, query, mode }))
}
