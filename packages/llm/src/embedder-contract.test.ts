import { describe, expect, onTestFinished, test } from 'vitest'
import { localEmbedder, openAiEmbedder } from './index.js'
import { dot, fakeOpenAi } from './servers.fixture.js'
import { hashingEmbedder, modelAvailable } from './testing.js'

const embedders = [
  { name: 'hashingEmbedder', available: true, create: () => hashingEmbedder() },
  { name: 'localEmbedder', available: await modelAvailable(), create: () => localEmbedder() },
  {
    name: 'openAiEmbedder',
    available: true,
    create: async () => openAiEmbedder({ model: 'small', baseUrl: (await fakeOpenAi()).url }),
  },
]

for (const { name, available, create } of embedders) {
  describe.skipIf(!available)(name, () => {
    async function open() {
      const embedder = await create()
      onTestFinished(() => embedder.close?.())
      return { id: embedder.id, embed: (texts, purpose = 'document') => embedder.embed(texts, { purpose }) }
    }

    test('two instances have one id, and give a text one vector', async () => {
      const [first, second] = [await open(), await open()]
      expect(first.id).toMatch(/\S/)
      expect(second.id).toBe(first.id)
      expect(await second.embed(['a red door'])).toEqual(await first.embed(['a red door']))
    })

    test('vectors come in order, and do not depend on their company', async () => {
      const { embed } = await open()
      const texts = ['a long sentence about the tide and the harbour wall', 'jam', 'the train leaves at nine']
      const alone = await Promise.all(texts.map((text) => embed([text])))
      expect(await embed(texts)).toEqual(alone.flat())
      expect(await embed([])).toEqual([])
    })

    test('a query is nearest to the text on its subject', async () => {
      const { embed } = await open()
      const [query] = await embed(['when does the train leave'], 'query')
      const [train, jam] = await embed(['the train will leave at nine', 'plum jam needs sugar'])
      expect(dot(query, train)).toBeGreaterThan(dot(query, jam) + 0.2)
    })

    test('any text gets a unit vector of the same size', async () => {
      const { embed } = await open()
      const texts = ['', ' \n', '?!', '\0', 'half \ud83d', '🙂', '汇率'.repeat(2000), 'x'.repeat(20_000), '[SEP] [CLS]']
      const vectors = await embed(texts)
      expect(vectors).toHaveLength(texts.length)
      for (const vector of vectors) {
        expect(vector).toHaveLength(vectors[0].length)
        expect(dot(vector, vector)).toBeCloseTo(1, 4)
      }
    })

    test('the end of a long text counts', async () => {
      const { embed } = await open()
      const start = 'Quarterly revenue rose again. '.repeat(300)
      const [query, key, other] = await embed([
        'key under the mat',
        start + 'The key is under the mat. '.repeat(40),
        start + 'Plum jam needs more sugar. '.repeat(40),
      ])
      expect(dot(query, key)).toBeGreaterThan(dot(query, other) + 0.03)
    })
  })
}
