import { expect, test } from 'vitest'
import { isDuplicate, wordingOf } from './duplicates.js'

test.each([
  ['The deploy failed.', 'the deploy FAILED!', true],
  ['The deploy failed as the disk was full', 'The deploy failed again as the disk was full', true],
  ['系统支持外币汇率换算', '系统也支持外币汇率换算。', true],
  ['The design review with the team is on Monday', 'The design review with the team is on Friday', false],
  ['The staging database listens on port 5432', 'The staging database listens on port 5433', false],
  ['Ana is allergic to nuts and seeds', 'Ana is not allergic to nuts and seeds', false],
  [
    'Ana is allergic to nuts of all kinds, and to seeds',
    'Ana is allergic to nuts of all kinds, and to seeds and milk',
    false,
  ],
  ['Ana owes Ben money', 'Ben owes Ana money', false],
  ['The tool is written in C', 'The tool is written in C#', false],
  ['Ana moved', 'Ana moved to Porto with her sister', false],
])('"%s" and "%s": %s', (one, other, expected) => {
  expect(isDuplicate(wordingOf(one), wordingOf(other))).toBe(expected)
  expect(isDuplicate(wordingOf(other), wordingOf(one))).toBe(expected)
})

test('the same words from another speaker are another fact', () => {
  expect(isDuplicate(wordingOf('I am vegan', 'Ana'), wordingOf('I am vegan', 'Ben'))).toBe(false)
})
