import { expect, test } from 'vitest'
import { defaultRecipe } from '../recipe.js'
import { busOver } from '../store.fixture.js'

const turn = (speaker, text, session = text, at) => ({ speaker, text, session, ...(at && { at }) })
/** Texts about felines point one way, and all others another. */
const embed = (texts) => texts.map((text) => Float32Array.from(/cat|feline/.test(text) ? [1, 0] : [0, 1]))

/** In each case the last memory is the answer, and goes ahead of its rival, the first, only by the step named. */
const cases = {
  typos: ['kuberentes cluster', ['A cluster', 'The Kubernetes cluster restarts nightly']],
  speaker: ['What does Ana paint?', [turn('Ben', 'I paint'), turn('Ana', 'I paint old harbours')]],
  role: ['What is my bike?', [turn('assistant', 'A bike'), turn('user', 'I ride a steel bike')]],
  nearby: [
    'lisbon hotel',
    [turn('Ana', 'A hotel'), turn('Ben', 'Off to Lisbon', 'trip'), turn('Ana', 'Book the old hotel', 'trip')],
  ],
  reply: [
    'What is the wifi password?',
    [turn('Ana', 'Slow wifi again today'), turn('Ben', 'Wifi password?', 's'), turn('Ana', 'Tangerine', 's')],
  ],
  date: [
    'lunch on 3 May 2024',
    [turn('Ana', 'Lunch', 'a', '2024-08-01T12:00:00Z'), turn('Ana', 'Soup for lunch', 'b', '2024-05-03T12:00:00Z')],
  ],
  answer: ['When was the launch?', ['The launch', 'The launch was last week']],
  statement: ['Is the roof fixed?', [turn('Ben', 'Roof fixed?'), turn('Ana', 'Roof fixed')]],
  vector: ['feline food', ['Dog food', 'The cat gets tinned food']],
  topic: [
    'feline food',
    [turn('Ana', 'Food'), turn('Ben', 'A cat', 'pets'), turn('Ana', 'Tinned food', 'pets')],
    { step: 'vector', weight: 0.001 },
  ],
}

test.each(Object.entries(cases))(
  'the step "%s" lifts the answer over its rival',
  async (name, [query, memories, ...more]) => {
    const base = [{ step: 'keyword', weight: 1 }, ...more]
    const leads = async (recipe) => {
      const bus = await busOver(memories, { recipe, embed })
      const ids = (await bus.request('recall', { query })).hits.map(({ id }) => id)
      expect(ids).toContain('m0')
      return ids.slice(0, ids.indexOf('m0')).includes(`m${memories.length - 1}`)
    }

    expect(await leads(base)).toBe(false)
    expect(await leads([...base, defaultRecipe.find(({ step }) => step === name)])).toBe(true)
  },
)

test('a claim that names a speaker counts as much as their own words', async () => {
  const bus = await busOver(['Ben plays the cello', 'Ana plays the oboe', turn('Ana', 'Good morning')])

  const { hits } = await bus.request('recall', { query: 'What does Ana play?' })

  expect(hits[0].text).toBe('Ana plays the oboe')
  expect(hits[0].why.parts.speaker).toBeUndefined()
})

test('in a group, what others say of a speaker goes ahead of what they say of themselves', async () => {
  const bus = await busOver([turn('Ben', 'I play cello'), turn('Cy', 'Ana plays the oboe'), turn('Ana', 'Hello')])

  const { hits } = await bus.request('recall', { query: 'What does Ana play?' })

  expect(hits[0].text).toBe('Ana plays the oboe')
  expect(hits[0].why.parts.speaker).toBeGreaterThan(hits[1].why.parts.speaker)
})

test('the reranker raises the two turns after one that it likes, by less', async () => {
  const texts = ['Tea first', 'Which tea?', 'Green tea', 'Tea, yes', 'Tea again']
  const rerank = (_, read) => read.map((text) => (text.includes('Which') ? 0.9 : 0.1))
  const bus = await busOver(
    texts.map((text) => turn('Ana', text, 's')),
    { rerank },
  )

  const { hits } = await bus.request('recall', { query: 'tea', mode: 'deep' })

  const [before, liked, next, second, third] = texts.map(
    (text) => hits.find((hit) => hit.text === text).why.parts.rerank,
  )
  expect(next).toBeCloseTo((before + liked) / 2, 2)
  expect([second, third]).toEqual([next, before])
})

test('a word that is stored is never taken for a typo, and neither is a short one', async () => {
  const bus = await busOver(['The contact list', 'The contract ends', 'A house', 'Two cars'])
  const found = async (query) => (await bus.request('recall', { query })).hits.map(({ text }) => text)

  expect(await found('contact')).toEqual(['The contact list'])
  expect(await found('horse cats')).toEqual([])
})
