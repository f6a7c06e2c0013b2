import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readFrontmatter } from './frontmatter.js'

test.each(['\n', '\r\n', '\r'])('fields and body are parted at line ends %j', (end) => {
  const text = ['---', 'title: Kyoto # a city', 'created: 2023-09-12', 'in: [[Japan]]', '---', 'Temples.'].join(end)

  const note = readFrontmatter(text)

  expect(note).toMatchObject({ body: 'Temples.', bodyLine: 6 })
  expect(note.data).toEqual({ title: 'Kyoto', created: '2023-09-12', in: '[[Japan]]' })
})

test('broken YAML gives the fields that can be made out, and says where it breaks', () => {
  const yaml = 'status: draft\ntitle: Plan: part two\ntags:\n\t- a\n\t- b\nby: "Ana\nstatus: done\n'

  const { data, problem, body } = readFrontmatter(`\n---\n${yaml}---\nText`)

  expect(data).toEqual({ status: 'done', title: 'Plan: part two', tags: ['a', 'b'], by: 'Ana' })
  expect([problem.line, body]).toEqual([4, 'Text'])
})

test('a list of patterns that YAML takes for aliases is still a list', () => {
  const { data } = readFrontmatter('---\naffects: [**/*.{sql,ddl}, "api/"]\n---\n')

  expect(data).toEqual({ affects: ['**/*.{sql,ddl}', 'api/'] })
})

test.each(['---\ntitle: never closed\n', '---\nA line between two rules.\n---\n', 'Text\n---\na: 1\n---\n'])(
  '%j has no frontmatter',
  (text) => expect(readFrontmatter(text)).toEqual({ head: '', body: text, bodyLine: 1, data: {} }),
)

test('no text is lost, whatever it is', () => {
  const piece = fc.constantFrom('---', '\n', '\r\n', '\r', 'a: ', '&x ', '*x', '[', '"', '- ', '\t', 'b', '...')
  const holds = (pieces) => {
    const text = `---\n${pieces.join('')}`
    const { head, body } = readFrontmatter(text)
    return head + body === text
  }

  fc.assert(fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), holds), { seed: 8, numRuns: 500 })
})
