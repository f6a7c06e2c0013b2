import fc from 'fast-check'
import { expect, test } from 'vitest'
import { matchesIn } from './matches.js'

const marked = (text, terms) =>
  matchesIn(text, terms)
    .map((piece) => (piece.isMatch ? `[${piece.text}]` : piece.text))
    .join('')

test.each([
  ['We deployed, and Deploys go on', ['deploy'], 'We [deployed], and [Deploys] go on'],
  ['A cart is no car', ['car'], 'A cart is no [car]'],
  ['Um café em São Paulo', ['cafe', 'sao'], 'Um [café] em [São] Paulo'],
  ['系统支持外币汇率换算功能', ['汇率'], '系统支持外币[汇率]换算功能'],
  ['The code is HERON-2291 (really)', ['heron-2291', '(.*'], 'The code is [HERON]-[2291] (really)'],
])('marks the words of %s', (text, terms, expected) => {
  expect(marked(text, terms)).toBe(expected)
})

test('cuts a long text down to what is around its first match', () => {
  const shown = marked(`${'before '.repeat(500)}the key is under the mat ${'after '.repeat(500)}`, ['mat'])

  expect(shown).toMatch(/^…before .* under the \[mat\] after .*…$/)
  expect(shown.length).toBeLessThan(400)
})

test('loses and adds nothing in a short text, whatever the terms', () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 40 })
  const isWhole = (before, term, after) => {
    const pieces = matchesIn(`${before} ${term} ${after}`, [term])
    return pieces.map((piece) => piece.text).join('') === `${before} ${term} ${after}`
  }

  fc.assert(fc.property(text, text, text, isWhole), { seed: 1 })
})
