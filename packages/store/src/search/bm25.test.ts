import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bareStore } from '../store.fixture.js'

const [k1, b] = [1.2, 0.75]

function textbook(documents, terms) {
  const average = documents.flat().length / documents.length
  const rarities = terms.map((term) => {
    const holders = documents.filter((words) => words.includes(term)).length
    return Math.log(1 + (documents.length - holders + 0.5) / (holders + 0.5))
  })
  return documents.map((words) =>
    terms.reduce((score, term, index) => {
      const count = words.filter((word) => word === term).length
      return score + (rarities[index] * count * (k1 + 1)) / (count + k1 * (1 - b + (b * words.length) / average))
    }, 0),
  )
}

test('frequencies and scores are those of textbook BM25, across commits and blocks of postings', async () => {
  const { bus, record } = await bareStore('memory://')
  const word = fc.oneof(fc.nat(5), fc.nat(200)).map((n) => (n === 7 ? 'long'.repeat(1000) : `w${n}`))
  const documents = fc.sample(fc.array(word, { minLength: 1, maxLength: 12 }), { seed: 1, numRuns: 2200 })
  const texts = documents.map((words) => words.join(' '))
  for (let start = 0; start < texts.length; start += 700) await record(...texts.slice(start, start + 700))
  const survey = await bus.request('store.survey', { scope: 'default' })

  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(word, { minLength: 1, maxLength: 4 }), async (words) => {
      const terms = words.map((term) => ({ term, weight: 1, language: 'english' }))
      const query = { survey, filter: {}, terms, bm25: { k1, b }, depth: 20, neighbours: 0 }
      const expected = textbook(documents, words)

      const { candidates } = await bus.request('store.search', query)

      const counts = await bus.request('store.frequencies', { survey, terms: words })
      for (const term of words) expect(counts.get(term) ?? 0).toBe(documents.filter((all) => all.includes(term)).length)
      for (const { ref, keyword } of candidates) expect(keyword).toBeCloseTo(expected[ref], 4)
      const highest = expected.filter((score) => score > 0).sort((x, y) => y - x)
      expect(candidates).toHaveLength(Math.min(20, highest.length))
      for (const { keyword } of candidates) expect(keyword).toBeGreaterThan(highest[candidates.length - 1] - 1e-4)
    }),
    { seed: 1, numRuns: 30 },
  )
})
