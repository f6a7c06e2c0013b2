import { CairnError } from '@cairn/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { scoreOf } from './ranking/rank.js'
import { busOver } from './store.fixture.js'

const notes = ['The boiler was serviced', 'The boiler code is on the boiler door', 'Bins go out at night']
const embed = (texts) => texts.map((text) => Float32Array.from(/boiler|heating/.test(text) ? [1, 0] : [0, 1]))
const failing = (code) => () => {
  throw new CairnError(code, 'No model.', 'Get one.')
}
const failingOnQueries = (code) => (texts, purpose) => (purpose === 'query' ? failing(code)() : embed(texts))
const recall = async (input, options, memories = notes) => (await busOver(memories, options)).request('recall', input)

test('a hit says which words it holds, which sources found it, and what each step added', async () => {
  const { hits } = await recall({ query: 'boiler codes' }, { embed })

  expect(hits[0]).toMatchObject({ id: 'm1', why: { terms: ['boiler', 'codes'], ranks: { keyword: 1, vector: 1 } } })
  expect(scoreOf(Object.values(hits[0].why.parts).reduce((sum, part) => sum + part))).toBeCloseTo(hits[0].score, 2)
})

test('without an embedder it works by keyword, and lacks nothing that was asked for', async () => {
  expect(await recall({ query: 'bins' })).toMatchObject({ hits: [{ id: 'm2' }], degraded: [] })
})

test.each(['MODEL_UNAVAILABLE', 'MODEL_FAILED'])('after %s it works by keyword, and says so', async (code) => {
  expect(await recall({ query: 'bins' }, { embed: failingOnQueries(code), pending: 3 })).toMatchObject({
    hits: [{ id: 'm2' }],
    degraded: [{ source: 'vectors', reason: 'unavailable', message: 'No model. Get one.' }],
  })
})

test('a cancelled embedding is not passed off as a degraded answer', async () => {
  await expect(recall({ query: 'bins' }, { embed: failingOnQueries('CANCELLED') })).rejects.toMatchObject({
    code: 'CANCELLED',
  })
})

test('a backlog of vectors is reported as pending', async () => {
  const { degraded } = await recall({ query: 'bins' }, { embed, pending: 2 })

  expect(degraded).toMatchObject([{ source: 'vectors', reason: 'pending' }])
})

test('a recipe can rank by vectors alone', async () => {
  const recipe = [{ step: 'vector', weight: 1 }]

  const { hits } = await recall({ query: 'heating bins' }, { embed, recipe })

  expect(hits.map(({ id, why }) => [id, Object.keys(why.parts)])).toEqual(
    ['m0', 'm1', 'm2'].map((id) => [id, ['vector']]),
  )
  expect((await recall({ query: 'bins' }, { recipe })).degraded).toMatchObject([{ source: 'vectors' }])
})

test('only a deep recall is reranked, and from beyond its limit', async () => {
  const rerank = (_, texts) => texts.map((text) => (text.includes('serviced') ? 1 : 0))
  const first = async (mode) => (await recall({ query: 'boiler door', limit: 1, mode }, { rerank })).hits

  expect(await first('fast')).toMatchObject([{ id: 'm1' }])
  expect(await first('deep')).toMatchObject([{ id: 'm0', why: { ranks: { rerank: 1 } } }])
})

test.each([undefined, failing('MODEL_UNAVAILABLE')])(
  'a deep recall with no reranker is a fast one, and says so',
  async (rerank) => {
    const deep = await recall({ query: 'boiler', mode: 'deep' }, { rerank })

    expect(deep.hits).toEqual((await recall({ query: 'boiler' })).hits)
    expect(deep.degraded).toMatchObject([{ source: 'reranker', reason: 'unavailable' }])
  },
)

test('a full match scores alike in a small scope and a large one', async () => {
  const among = async (count) => {
    const others = Array.from({ length: count }, (_, index) => `Parcel ${index}`)
    return (await recall({ query: 'boiler serviced' }, {}, [notes[0], ...others])).hits[0].score
  }

  expect(await among(1)).toBeCloseTo(await among(500), 2)
})

test('for any query, scores fall from 1 to 0, and minScore only cuts the list short', async () => {
  const word = fc.constantFrom(
    'boiler',
    'door',
    'Ana',
    'when',
    'yesterday',
    'you',
    '?',
    '汇率',
    'v2.3',
    '(',
    '\\',
    'the',
  )
  const text = fc
    .array(fc.oneof(word, fc.string({ unit: 'grapheme' })), { maxLength: 8 })
    .map((words) => `${words.join(' ')}.`)
  const memory = fc.record({ text, speaker: fc.constantFrom('Ana', 'assistant', '(', undefined) })
  const rerank = (_, texts) => texts.map((each) => (each.length % 3) / 2)
  const input = fc.record({ query: text, mode: fc.constantFrom('fast', 'deep') })

  await fc.assert(
    fc.asyncProperty(fc.array(memory), input, fc.boolean(), fc.nat(10), async (memories, asked, vectors, tenths) => {
      const bus = await busOver(memories, { embed: vectors ? embed : undefined, rerank })
      const minScore = tenths / 10

      const { hits } = await bus.request('recall', asked)
      const cut = await bus.request('recall', { ...asked, minScore })

      const scores = hits.map(({ score }) => score)
      expect(scores).toEqual(scores.filter((score) => score >= 0 && score <= 1).sort((a, b) => b - a))
      expect(cut.hits).toEqual(hits.filter(({ score }) => score >= minScore))
    }),
    { seed: 1, numRuns: 100 },
  )
})
