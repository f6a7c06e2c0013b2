import fc from 'fast-check'
import { expect, test } from 'vitest'
import { size } from '../text/sentences.js'
import { passagesOf } from './passages.js'

test('a short text is one passage', () => {
  expect(passagesOf('Ana moved. She lives in Porto.')).toEqual(['Ana moved. She lives in Porto.'])
})

test('the last sentence of a long text is also a passage of its own', () => {
  expect(passagesOf(`${'Step passed. '.repeat(500)}The build failed.`).at(-1)).toBe('The build failed.')
})

test("passages hold all of a text, in order, and each fits an embedder's window", () => {
  const piece = fc.constantFrom('word ', 'It ends. ', '\n\n', '汇率换算。', '😀', 'x'.repeat(700), ' '.repeat(700))
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 200, size: 'max' }), (pieces) => {
      const text = `Start ${pieces.join('')}`

      const passages = passagesOf(text)

      expect(passages.join('').replace(/\s/g, '').startsWith(text.replace(/\s/g, ''))).toBe(true)
      expect(passages.filter((passage) => !passage || size(passage) > 650 || !passage.isWellFormed())).toEqual([])
    }),
    { seed: 1, numRuns: 100 },
  )
})
