import { appendFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { hashingEmbedder } from '@cairn/llm/testing'
import { expect, test, vi } from 'vitest'
import { folderWith } from '../folders.fixture.js'
import { cachedEmbedder, cachedReranker } from './cached-models.js'

const options = { purpose: 'document' }

test('a later run embeds only what is new, even after one that was killed in mid-write', async () => {
  const folder = folderWith()
  const model = hashingEmbedder()
  const expected = await model.embed(['b', 'c', 'a', 'c'], options)
  const embed = vi.spyOn(model, 'embed')
  const run = async (texts) => (await cachedEmbedder(model, folder)).embed(texts, options)

  await run(['a', 'b'])
  appendFileSync(join(folder, readdirSync(folder)[0]), 'torn')

  expect(await run(['b', 'c', 'a', 'c'])).toEqual(expected)
  expect(await run(['b', 'c', 'a', 'c'])).toEqual(expected)
  expect(embed.mock.calls.flatMap(([texts]) => texts).filter((text) => text !== 'size')).toEqual(['a', 'b', 'c'])
})

test('a score is kept for its query and its model alone', async () => {
  const folder = folderWith()
  const scoring = (id, score) => cachedReranker({ id, rerank: async (_, texts) => texts.map(() => score) }, folder)

  await scoring('one', 0.25).rerank('q', ['a'], {})

  expect(await scoring('one', 0.5).rerank('q', ['b', 'a'], {})).toEqual([0.5, 0.25])
  expect(await scoring('one', 0.5).rerank('other', ['a'], {})).toEqual([0.5])
  expect(await scoring('two', 0.75).rerank('q', ['a'], {})).toEqual([0.75])
})
