import { expect, test } from 'vitest'
import { seeded } from '../servers.fixture.js'
import { windows } from './windows.js'

test.each([1, 2, 3, 4, 5, 6, 7, 8])('windows hold every token, in order, and none overflows (seed %i)', (seed) => {
  const random = seeded(seed * 7919)
  const tokens = Array.from({ length: 1 + random(6000) }, () => random(100_000))
  const size = 1 + random(300)
  const text = tokens.map((token) => token + [' ', '\n', '  '][random(3)]).join('')

  const cut = [...windows(text, size, (part) => part.match(/\d+/g)?.map(Number) ?? [])]

  expect(cut.flat()).toEqual(tokens)
  expect(cut.filter((window) => window.length === 0 || window.length > size)).toEqual([])
})

const codePoints = (text) => Array.from(text, (character) => character.codePointAt(0))

test('a text without spaces is never cut inside a character', () => {
  const text = `a${'𠮷'.repeat(10_000)}`
  expect([...windows(text, 254, codePoints)].flat()).toEqual(codePoints(text))
})

test('a text just over the window is halved, and an empty one is one window', () => {
  expect([...windows('x'.repeat(256), 254, codePoints)].map((window) => window.length)).toEqual([128, 128])
  expect([...windows('', 254, codePoints)]).toEqual([[]])
})
