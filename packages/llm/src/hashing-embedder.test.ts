import { expect, test } from 'vitest'
import { dot } from './servers.fixture.js'
import { hashingEmbedder } from './testing.js'

test('each id is a space of its own', async () => {
  const [[one], [other]] = await Promise.all(['one', 'other'].map((id) => hashingEmbedder({ id }).embed(['red door'])))
  expect(Math.abs(dot(one, other))).toBeLessThan(0.2)
})

test('vectors are dense, of the size asked for, which shows in the id', async () => {
  const embedder = hashingEmbedder({ dimensions: 16 })
  const [vector] = await embedder.embed(['door'])
  expect(vector.filter((value) => value !== 0)).toHaveLength(16)
  expect(embedder.id).not.toBe(hashingEmbedder().id)
})

test('texts without spaces are near when they share characters', async () => {
  const [query, near, far] = await hashingEmbedder().embed(['汇率', '外币汇率换算', '今天天气很好'])
  expect(dot(query, near)).toBeGreaterThan(dot(query, far) + 0.3)
})
