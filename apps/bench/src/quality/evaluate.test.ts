import { expect, test } from 'vitest'
import { questions, turns } from '../folders.fixture.js'
import { packing, plainBm25 } from './baselines.js'
import { evaluate, everyMeasure, mean } from './evaluate.js'

const set = { histories: [{ name: 'a', heldOut: false, turns, questions }] }

test("recall is the mean share of each question's evidence, and hits past the limit do not count", async () => {
  const system = async () => ({
    recall: async () => ['t1', 't1', 'x', 'x', 'x', 't0'],
    context: async () => [
      { id: 't0', whole: false },
      { id: 't3', whole: true },
    ],
  })

  const outcomes = await evaluate(set, system, everyMeasure)

  expect(['at5', 'at10', 'context', 'whole'].map((name) => mean(outcomes, name))).toEqual([0.25, 0.75, 0.75, 0.25])
})

test('a system sees no evidence and no category', async () => {
  const seen = []
  const watch = async (given) => seen.push(given) && []

  await evaluate(set, async (history) => seen.push(history) && { recall: watch, context: watch }, everyMeasure)

  expect(JSON.stringify(seen)).toContain('Who keeps bees?')
  expect(JSON.stringify(seen)).not.toMatch(/evidence|category/)
})

test('plain BM25 matches stems, and ranks more matches first', async () => {
  const searcher = await plainBm25({ turns })
  expect(await searcher.recall({ question: 'Who has a jar from the bee?' }, 2)).toEqual(['t3', 't1'])
})

test("a baseline's context passes over a turn that does not fit", async () => {
  const long = { ...turns[0], text: 'ferry '.repeat(100) }
  const searcher = packing([long, ...turns.slice(1)], async () => ['t0', 't1', 't2'])
  expect(await searcher.context({}, 25)).toEqual([{ id: 't1', whole: true }])
})
