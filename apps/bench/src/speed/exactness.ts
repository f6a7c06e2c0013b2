import type { Embedder, Recipe } from '@cairn/sdk'
import type { Part } from '../bench.js'
import { load, whole, withCairn } from '../cairn.js'
import { queriesOf } from '../data/corpus.js'
import type { Turn } from '../data/histories.js'
import { lineOf, sessionsOf } from '../data/sessions.js'
import { dot } from '../models/vectors.js'
import { count, note, share, verdict } from '../report.js'
import { SCOPE } from './loaded.js'

const TOP = 10
const AIM = 0.97
const QUERIES_PER_SET = 200
const COSINE_ALONE: Recipe = [{ step: 'vector', weight: 1 }]

/**
 * How much of the exact top 10 the vector index finds, among the real vectors of all the data in one scope. Cairn is
 * given numbers for texts, and an embedder that looks them up, so that the scan here is of just the vectors it holds.
 */
export const exactness: Part = async function* (bench) {
  const all = bench.sets.flatMap(({ histories }) => histories.flatMap(({ turns }) => turns))
  const sources = [...new Map(all.map((turn) => [lineOf(turn), turn])).values()].slice(0, bench.sized(100_000))
  const queries = bench.sets.flatMap((set) => queriesOf(set, QUERIES_PER_SET))
  note(`Scanning ${count(sources.length)} vectors for the exact top ${TOP}`)
  const vectors = await (await bench.embedder()).embed([...sources.map(lineOf), ...queries], { purpose: 'document' })
  const stored = vectors.slice(0, sources.length)
  const exact = vectors.slice(sources.length).map((query) => nearest(stored, query))

  const turns = sources.map(
    (turn, index): Turn => ({ ...turn, id: `${index}`, text: `#${index}`, session: `s${Math.floor(index / 100)}` }),
  )
  const rows: string[][] = []
  for (const backend of bench.databases.backends) {
    const url = await bench.databases.empty(backend, 'exactness')
    await withCairn({ url, embedder: lookingUp(vectors), recipe: COSINE_ALONE }, async (memory) => {
      await load(memory, SCOPE, sessionsOf(turns), turns.length)
      let found = 0
      for (const [index, wanted] of exact.entries()) {
        const { hits } = whole(await memory.recall({ scope: SCOPE, query: `#${turns.length + index}`, limit: TOP }))
        found += hits.filter(({ key }) => wanted.includes(Number(key))).length
      }
      const kept = found / exact.flat().length
      rows.push([backend, share(kept), verdict(`${AIM}`, kept >= AIM)])
    })
  }
  yield {
    title: `The vector index against an exact scan: ${count(turns.length)} real vectors, ${queries.length} queries`,
    columns: ['Store', `Share of the exact top ${TOP}`, 'Aim'],
    rows,
  }
}

function nearest(vectors: ArrayLike<number>[], query: ArrayLike<number>): number[] {
  const cosines = vectors.map((vector, index) => ({ index, cosine: dot(vector, query) }))
  return cosines
    .sort((a, b) => b.cosine - a.cosine)
    .slice(0, TOP)
    .map(({ index }) => index)
}

/** A passage may begin with its speaker or the turn before, so its own number is the last. */
function lookingUp(vectors: ArrayLike<number>[]): Embedder {
  return {
    id: 'numbered',
    embed: async (texts) => texts.map((text) => vectors[Number(/#(\d+)[^#]*$/.exec(text)?.[1])] ?? []),
  }
}
