import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CitationCheck } from './citations.js'

const passages = ['Parking there is illegal.', 'I’ve moved to Porto, at last [2]', '私は東京に住んでいます']

function checked(...pieces) {
  const heard = []
  const check = new CitationCheck(passages, (text) => heard.push(text))
  for (const piece of pieces) check.push(piece)
  const early = heard.join('')
  check.end()
  return { text: check.text, cited: check.cited, dropped: check.dropped, heard: heard.join(''), early }
}

const answers = [
  ['In Porto [2: "moved to Porto"].', 'In Porto [1].', 0],
  ["In Porto [2: “I've MOVED … at last”] [1][2]. No date is given.", 'In Porto [1][2]. No date is given.', 0],
  ['Both [2: "last [2]", 1: "illegal"]!', 'Both [1][2]!', 0],
  ['In Tokyo [3: "東京に"]。', 'In Tokyo [1]。', 0],
  ['In Lisbon [2: "moved to Lisbon"]. In Porto [2, 9].', 'In Porto [1].', 2],
  ['In Porto [2]. It is legal [1: "legal"]. No parking [1].', 'In Porto [1]. No parking [2].', 1],
  ['Use `list[0]` since [2023], in Porto [2].', 'Use `list[0]` since [2023], in Porto [1].', 0],
  ['In Porto [2]. With Bo [2: "and Bo', 'In Porto [1].', 1],
  ['In Rome [0]. Or [2: ""].', '', 2],
  ['She probably lives in Paris.', '', 0],
]

test.each(answers)('%s', (answer, text, dropped) => {
  expect(checked(answer)).toMatchObject({ text, dropped, heard: text })
})

test('a statement is let through once its citation has passed, before the answer ends', () => {
  expect(checked('In Porto [2: "to Porto"]. And', ' in Rome')).toMatchObject({
    early: 'In Porto [1].',
    cited: [{ index: 1, quotes: ['to Porto'] }],
  })
})

test('however an answer is cut into pieces, the same comes through', () => {
  const cuts = fc.array(fc.nat(80), { maxLength: 40 })
  const property = fc.property(fc.constantFrom(...answers), cuts, ([answer, text, dropped], at) => {
    const ends = [0, ...at.sort((a, b) => a - b)]
    const pieces = ends.map((start, index) => answer.slice(start, ends[index + 1]))
    expect(checked(...pieces)).toMatchObject({ text, dropped, heard: text })
  })

  fc.assert(property, { seed: 6, numRuns: 500 })
})
