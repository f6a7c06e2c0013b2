import { expect, test } from 'vitest'
import { quotationIn } from './quotation.js'

const found = (text, quote) => quotationIn({ text }, quote)?.words

test("a quotation is given in its source's own spelling", () => {
  expect(found('Well, I DON’T use\n  C++ (yet)', '"i don\'t use c++ (yet)."')).toBe('I DON’T use\n  C++ (yet)')
  expect(found('Moro em Évora'.normalize('NFD'), 'em Évora')).toBe('em Évora'.normalize('NFD'))
  expect(found('我住在北京朝阳区', '住在北京')).toBe('住在北京')
})

test.each([
  ['It is illegal here', 'legal here'],
  ['I am not vegan', 'I am vegan'],
  ['I am not vegan', 'I am … vegan'],
  ['I am not vegan', 'I am'],
  ['I am not vegan', 'I.*vegan'],
])('%j does not hold %j', (text, quote) => {
  expect(found(text, quote)).toBeUndefined()
})
