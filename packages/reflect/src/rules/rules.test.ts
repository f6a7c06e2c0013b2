import { expect, test } from 'vitest'
import { drawnFrom, score } from './score.fixture.js'
import { halves } from './utterances.fixture.js'

const texts = (text, speaker?) => drawnFrom(text, speaker).map((claim) => claim.text)

test.each(['tuning', 'heldOut'])('on the %s half of the labelled set, nine claims in ten are right', (half) => {
  const { drawn, wrong, labels, missed } = score(halves[half])

  expect(halves[half]).toHaveLength(100)
  expect(1 - wrong.length / drawn, `wrong: ${wrong}`).toBeGreaterThanOrEqual(0.9)
  expect(1 - missed.length / labels, `missed: ${missed}`).toBeGreaterThanOrEqual(0.6)
})

test.each([
  ['I live in Porto with my dog.', 'Ana lives in Porto with their dog', 'lives in', 'Porto'],
  ['I don’t work at Acme anymore', "Ana doesn't work at Acme anymore", 'not works at', 'Acme'],
  ["I'm not vegan.", 'Ana is not vegan', 'not diet', 'vegan'],
  ['By the way, my favorite editor is Helix 🙂', "Ana's favorite editor is Helix", 'favorite editor', 'Helix'],
  ['Remember that I am allergic to bee stings', 'Ana is allergic to bee stings', 'allergic to', 'bee stings'],
])('%j stands on its own, with its predicate and any negation', (said, text, predicate, object) => {
  expect(drawnFrom(said)).toMatchObject([{ text, subject: 'Ana', predicate, object }])
})

test.each([
  ['We never deploy on Fridays.', 'convention'],
  ['we use pnpm for everything', 'convention'],
  ['I prefer the aisle seat', 'preference'],
  ['After some debate we decided not to use Kafka because it is too much to run', 'decision'],
  ['Hey, quick thing: we decided to drop Redis', 'decision'],
  ['I moved from Porto to Lisbon', 'fact'],
])('%j is a %s', (said, kind) => {
  expect(drawnFrom(said)).toMatchObject([{ kind }])
})

test('each claim quotes its own sentence, word for word', () => {
  const drawn = drawnFrom('Hi!  I live in Cork and work at Acme.\r\nWhy? Never push to main.')

  expect(drawn.map(({ text, quotations }) => [text, quotations[0].words])).toEqual([
    ['Ana lives in Cork', 'I live in Cork and work at Acme.'],
    ['Ana works at Acme', 'I live in Cork and work at Acme.'],
    ['Never push to main', 'Never push to main.'],
  ])
})

test('an old move is dated, or else states no predicate by which to retire the present', () => {
  expect(drawnFrom('I moved to Rome in 2010')).toMatchObject([{ object: 'Rome', at: '2010-01-01T00:00:00.000Z' }])
  expect(drawnFrom('I moved to Rome ten years ago').map(({ predicate }) => predicate)).toEqual([undefined])
})

test.each(['I left Acme at 5pm', 'I left Porto for the weekend'])('%j ends nothing', (said) => {
  expect(drawnFrom(said).flatMap(({ predicate }) => predicate ?? [])).toEqual([])
})

test('what is said before a paste counts, and what is in it does not', () => {
  expect(texts('I prefer tea. Proofread this. I prefer coffee.', 'user')).toEqual(['The user prefers tea'])
  expect(texts('```\nI prefer vim\n```\nI prefer emacs')).toEqual(['Ana prefers emacs'])
  expect(texts('He wrote "Hello. I prefer vim." to me')).toEqual([])
})
