import { expect, test } from 'vitest'
import { markersIn } from './traits.js'

test.each([
  ['How was it?', ['?asks']],
  ['你好吗？', ['?asks']],
  ['see /search?q=cats', []],
  ['We moved last week', ['?time']],
  ['It may rain', []],
  ['We moved to Porto', ['?name']],
  ['Thanks Ana, see you', []],
  ['We have three cats', ['?number']],
])('%s is marked %j', (text, markers) => {
  expect(markersIn(text)).toEqual(markers)
})
