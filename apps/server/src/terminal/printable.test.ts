import fc from 'fast-check'
import { expect, test } from 'vitest'
import { printable, printableText, toJson } from './printable.js'

const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(...'\x1b\x9b\x07\r\n\t\x7f\u202e\\"'), fc.string({ unit: 'binary', maxLength: 1 })),
})

test('no control character but a line break or a tab gets through', () => {
  fc.assert(
    fc.property(anyText, (text) => !/[\p{Cc}\u202e]/u.test(printableText(text).replace(/[\n\t]/g, ''))),
    { seed: 1 },
  )
})

test('JSON holds no control character, and parses to the same value', () => {
  fc.assert(
    fc.property(anyText, anyText, (key, text) => {
      const json = toJson({ [key]: [text] })
      expect(json).not.toMatch(/\p{Cc}/u)
      expect(JSON.parse(json)).toEqual({ [key]: [text] })
    }),
    { seed: 1 },
  )
})

test('only text may span lines, and ordinary writing is untouched', () => {
  const memory = { text: 'a\r\nb 👩‍👧 می‌خواهم', speaker: 'a\nb', metadata: { '\x1b[2J': 1 } }

  expect(printable(memory)).toEqual({ text: 'a\nb 👩‍👧 می‌خواهم', speaker: 'a\\u000ab', metadata: { '\\u001b[2J': 1 } })
})
