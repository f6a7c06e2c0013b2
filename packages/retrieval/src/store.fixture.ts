import { createBus, isEvidence } from '@cairn/core/internal'
import { installAnalyzer, installRetrieval } from './index.js'

const idf = (all, holders) => Math.log(1 + (all - holders + 0.5) / (holders + 0.5))

function dot(a, b) {
  let sum = 0
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index]
  return sum
}

function documentOf(terms, length) {
  const counts = new Map()
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1)
  return { counts, length }
}

function bm25(documents, terms, { k1, b }) {
  const average = documents.reduce((sum, { length }) => sum + length, 0) / documents.length || 1
  const frequencies = terms.map(({ term }) => documents.filter(({ counts }) => counts.has(term)).length)
  const scores = documents.map(({ counts, length }) =>
    terms.reduce((sum, { term, weight }, position) => {
      const count = counts.get(term) ?? 0
      const saturated = (count * (k1 + 1)) / (count + k1 * (1 - b + (b * length) / average))
      return count ? sum + weight * idf(documents.length, frequencies[position]) * saturated : sum
    }, 0),
  )
  return { scores, frequencies }
}

/** Texts, or parts of memories, as whole memories. One with a speaker is a turn. */
function memoriesOf(given) {
  return given.map((each, index) => {
    const fields = typeof each === 'string' ? { text: each } : each
    const at = '2025-03-01T12:00:00.000Z'
    const kind = fields.speaker ? { kind: 'turn', trust: 'recorded', session: 's' } : { kind: 'fact', trust: 'stated' }
    const rest = { scope: 'default', status: 'active', author: 'local', version: 1, origin: 'test' }
    return { id: `m${index}`, at, recordedAt: at, ...kind, ...rest, ...fields }
  })
}

/** Retrieval on a bare bus, over a list of memories that is searched by brute force. Filters are left to real stores. */
export async function busOver(given, { recipe, language = 'english', embed, rerank, pending = 0 } = {}) {
  const bus = createBus()
  installAnalyzer(bus)
  installRetrieval(bus, { recipe })
  const memories = memoriesOf(given)
  const indexed = await bus.request('retrieval.terms', { memories, language })
  const documents = indexed.map(({ terms, length }) => documentOf(terms, length))
  const passages = await bus.request('retrieval.passages', { memories })
  const vectors = []
  for (const texts of passages) vectors.push(embed ? await embed(texts, 'document') : [])
  const holders = documentOf(documents.flatMap(({ counts }) => [...counts.keys()])).counts
  const names = [...new Set(memories.flatMap(({ session }) => session ?? []))]
  const beside = (ref, step) =>
    memories[ref].session !== undefined && memories[ref + step]?.session === memories[ref].session
      ? ref + step
      : undefined

  bus.handle('llm.models', () => ({ embedder: embed && 'embedder', reranker: rerank && 'reranker' }))
  bus.handle('llm.embed', ({ texts, purpose }) => embed(texts, purpose))
  bus.handle('llm.rerank', ({ query, texts }) => rerank(query, texts))
  bus.handle('store.survey', () => ({
    languages: [language],
    speakers: [...new Set(memories.flatMap(({ speaker }) => speaker ?? []))],
    memories: memories.length,
    pending,
  }))
  bus.handle(
    'store.frequencies',
    ({ terms }) => new Map(terms.filter((t) => holders.has(t)).map((t) => [t, holders.get(t)])),
  )
  bus.handle('store.usage', () => new Map())
  bus.handle('store.load', ({ refs }) => refs.map((ref) => memories[ref]))
  bus.handle('store.latest', ({ filter, only, limit }) =>
    memories
      .filter((memory) => (!filter.pinned || memory.pinned) && (!only || isEvidence(memory) === (only === 'evidence')))
      .reverse()
      .slice(0, limit),
  )
  bus.handle('store.search', ({ terms, vector, depth, prefer, neighbours, ...query }) => {
    const { scores, frequencies } = bm25(documents, terms, query.bm25)
    const all = memories.map(({ kind, speaker, session, at }, ref) => {
      const cosines = vector ? vectors[ref].map((passage) => dot(passage, vector)) : []
      const similarity = cosines.length > 0 ? Math.max(...cosines) : undefined
      return {
        ref,
        kind,
        speaker,
        session: session === undefined ? undefined : names.indexOf(session),
        at: Date.parse(at),
        length: documents[ref].length,
        keyword: scores[ref],
        matched: terms.flatMap(({ term }, position) => (documents[ref].counts.has(term) ? [position] : [])),
        similarity,
        passage: similarity === undefined ? undefined : cosines.indexOf(similarity),
        previous: beside(ref, -1),
        next: beside(ref, 1),
      }
    })
    const top = (among, signal) => among.toSorted((a, b) => b[signal] - a[signal]).slice(0, depth)
    const isPreferred = ({ speaker, at }) =>
      (prefer.speakers.length === 0 || prefer.speakers.includes(speaker)) &&
      (prefer.periods.length === 0 || prefer.periods.some(({ from, to }) => at >= from && at < to))
    const groups = prefer ? [all, all.filter(isPreferred)] : [all]
    const matches = (among) => (among === all ? all.filter(({ keyword }) => keyword > 0) : among)
    const chosen = new Set(groups.flatMap((among) => top(matches(among), 'keyword')))
    for (let step = 0; step < neighbours; step++) {
      for (const { previous, next } of [...chosen])
        for (const ref of [previous, next]) if (all[ref]) chosen.add(all[ref])
    }
    const embedded = (among) => among.filter(({ similarity }) => similarity !== undefined)
    for (const near of groups.flatMap((among) => top(embedded(among), 'similarity'))) chosen.add(near)
    return { candidates: [...chosen], searched: memories.length, frequencies }
  })
  return bus
}
