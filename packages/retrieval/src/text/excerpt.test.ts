import fc from 'fast-check'
import { expect, test } from 'vitest'
import { excerpt } from './excerpt.js'
import { size } from './sentences.js'

const matching =
  (...words) =>
  (text) =>
    new Map(words.filter((word) => text.includes(word)).map((word) => [word, 1]))
const cut = (text, ...rest) => {
  const { start, end } = excerpt(text, ...rest)
  return text.slice(start, end)
}
const filler = 'The report goes on about the harbour. '.repeat(30)

test('it is the sentences around the rarest word of the query', () => {
  expect(cut(`${filler}The key is under the mat. ${filler}`, 80, matching('key', 'harbour'))).toBe(
    'The key is under the mat. The report goes on about the harbour.',
  )
})

test('with no word to go by, it is the passage nearest in meaning, or else the start', () => {
  const text = `First things first. ${filler}Ana cannot have nuts. ${filler}`
  const start = text.indexOf('Ana')

  expect(cut(text, 80, matching(), { start, end: start + 20 })).toMatch(/^Ana cannot have nuts\./)
  expect(cut(text, 80, matching())).toMatch(/^First things first\./)
})

test('it keeps to its limit and splits no character', () => {
  const piece = fc.constantFrom('key ', 'word ', 'End. ', '\n', '汇率。', '😀', 'x'.repeat(90))
  fc.assert(
    fc.property(
      fc.array(piece, { minLength: 1, maxLength: 80 }),
      fc.integer({ min: 30, max: 300 }),
      (pieces, limit) => {
        const passage = cut(pieces.join(''), limit, matching('key'))

        expect(size(passage)).toBeLessThanOrEqual(limit)
        expect(passage.isWellFormed()).toBe(true)
      },
    ),
    { seed: 1, numRuns: 300 },
  )
})
