import { join } from 'node:path'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { localEmbedder, localReranker } from './index.js'
import { cacheFolder } from './local/cache-folder.js'
import { RERANKING_MODEL } from './local/catalog.js'
import { modelAvailable } from './testing.js'

describe.skipIf(!(await modelAvailable('reranker')))('the real cross-encoder', () => {
  const reranker = localReranker()
  afterAll(() => reranker.close())
  const question = 'Where is the spare key?'
  const answer = 'The spare key is under the mat.'

  test('scores an answer near 1 and other texts near 0, whatever their company', async () => {
    const scores = await reranker.rerank(question, ['Plum jam needs sugar.', answer, ''], {})
    expect(scores.map(Math.round)).toEqual([0, 1, 0])
    expect(await reranker.rerank(question, [answer], {})).toEqual([scores[1]])
  })

  test('reads a long text to its end', async () => {
    const filler = 'Quarterly revenue rose again. '.repeat(300)
    const [without, withAnswer] = await reranker.rerank(question, [filler, filler + answer], {})
    expect(withAnswer).toBeGreaterThan(without * 100)
  })

  test('a query longer than the window leaves room for the text', async () => {
    const [hit, miss] = await reranker.rerank(`${question} `.repeat(600), [answer, 'Plum jam needs sugar.'], {})
    expect(hit).toBeGreaterThan(miss)
  })

  test('given as the embedder by mistake, it says so', async () => {
    const cached = process.env.CAIRN_RERANKER_DIR || join(cacheFolder(), 'models', RERANKING_MODEL.repository)
    const embedder = localEmbedder({ folder: cached })
    onTestFinished(() => embedder.close())
    await expect(embedder.embed(['door'], { purpose: 'query' })).rejects.toThrow(/has no onnx|not an embedding model/)
  })
})
