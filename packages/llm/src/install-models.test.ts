import { CairnError, createBus } from '@cairn/core'
import { expect, test, vi } from 'vitest'
import { installModels } from './index.js'
import { dot } from './servers.fixture.js'

function busWith({ embed, rerank }) {
  const bus = createBus()
  installModels(bus, { embedder: embed && { id: 'mine', embed }, reranker: rerank && { id: 'judge', rerank } })
  return {
    models: () => bus.request('llm.models', {}),
    embed: (texts = ['a', 'b'], context) => bus.request('llm.embed', { texts, purpose: 'query' }, context),
    rerank: () => bus.request('llm.rerank', { query: 'q', texts: ['a', 'b'] }),
  }
}

test('the bus names its models, and an absent one is unavailable', async () => {
  const none = busWith({})
  expect(await busWith({ embed: vi.fn(), rerank: vi.fn() }).models()).toEqual({ embedder: 'mine', reranker: 'judge' })
  expect(await none.models()).toStrictEqual({})
  await expect(none.embed()).rejects.toMatchObject({ code: 'MODEL_UNAVAILABLE' })
  await expect(none.rerank()).rejects.toMatchObject({ code: 'MODEL_UNAVAILABLE' })
})

test('vectors come back at unit length, zeros too, and the adapter gets the purpose and the signal', async () => {
  const embed = vi.fn(async () => [[3, 4], new Float64Array(2)])
  const { signal } = new AbortController()
  const [scaled, zeros] = await busWith({ embed }).embed(['a', 'b'], { signal })
  expect(scaled).toEqual(Float32Array.of(0.6, 0.8))
  expect(dot(zeros, zeros)).toBeCloseTo(1)
  expect(embed).toHaveBeenCalledWith(['a', 'b'], { purpose: 'query', signal })
})

test.each([
  [undefined, 'not an array'],
  [[[1]], '1 results for 2 texts'],
  [[[1], [1, 2]], 'vectors of 1 and of 2 numbers'],
  [[[1], null], 'not a vector'],
  [[[], []], 'not a vector'],
  [[1, 2], 'not a vector'],
  [[[1], [Number.NaN]], 'not a finite number'],
  [[[1], ['1']], 'not a finite number'],
])('an embedder that returns %j is refused', async (answer, message) => {
  await expect(busWith({ embed: async () => answer }).embed()).rejects.toMatchObject({
    code: 'MODEL_FAILED',
    message: expect.stringContaining(message),
  })
})

test('an embedder cannot change its size between calls', async () => {
  const { embed } = busWith({ embed: async ([text]) => [Array(text.length).fill(1)] })
  await embed(['ab'])
  await expect(embed(['abc'])).rejects.toThrow('vectors of 2 and of 3 numbers')
})

test('scores pass only from 0 to 1, one for each text', async () => {
  const rerank = (scores) => busWith({ rerank: async () => scores }).rerank()
  expect(await rerank([0, 1])).toEqual([0, 1])
  for (const scores of [[0.5], [0.5, 7], [0.5, -1], [0.5, Number.NaN], Array(2)]) {
    await expect(rerank(scores)).rejects.toMatchObject({ code: 'MODEL_FAILED' })
  }
})

test("an adapter's error gets a code, or keeps its own", async () => {
  const failing = (error) => busWith({ embed: () => Promise.reject(error) }).embed()
  const [plain, coded] = [new Error('out of memory'), new CairnError('MODEL_UNAVAILABLE', 'Away.', 'Wait.')]
  await expect(failing(plain)).rejects.toMatchObject({ code: 'MODEL_FAILED', cause: plain })
  await expect(failing(coded)).rejects.toBe(coded)
})

test.each([{ id: 'mine' }, { embed() {} }, { id: '', embed() {} }, 'openai'])('%j is no embedder', (embedder) => {
  expect(() => installModels(createBus(), { embedder })).toThrow(expect.objectContaining({ code: 'INVALID_CONFIG' }))
})
