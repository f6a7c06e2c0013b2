import { expect, test } from 'vitest'
import { commandTable } from '../precomputed.js'
import { parseValue } from './values.js'

function parse(command: string, name: string, ...typed: string[]) {
  const spec = commandTable.find((each) => each.name === command)
  const field = [...spec.arguments, ...spec.flags].find((each) => each.name === name)
  return typed.reduce((previous, value) => parseValue(field, value, previous), undefined)
}

test('a list is split at commas, repeated, or given as JSON', () => {
  expect(parse('remember', 'tags', 'a, b', 'c', '["d,e"]', '[wip]')).toEqual(['a', 'b', 'c', 'd,e', '[wip]'])
  expect(parse('list', 'kind', 'fact,note')).toEqual(['fact', 'note'])
})

test('a name is never split', () => {
  expect(parse('list', 'speaker', 'Reis, Ana', 'Tomas')).toEqual(['Reis, Ana', 'Tomas'])
})

test('text stays text, whatever it looks like', () => {
  expect(['007', 'null', 'true', '{}'].map((text) => parse('remember', 'key', text))).toEqual([
    '007',
    'null',
    'true',
    '{}',
  ])
})

test('null clears a field that can be cleared', () => {
  expect(['tags', 'importance', 'expiresAt'].map((name) => parse('update', name, 'null'))).toEqual([null, null, null])
})

test.each(['', ' ', '5x', '0x10', '1.5', '1,5', 'Infinity'])('%j is no limit', (typed) => {
  expect(() => parse('recall', 'limit', typed)).toThrow('whole number')
})

test('a wrong choice lists the right ones', () => {
  expect(() => parse('recall', 'mode', 'slow')).toThrow('fast, deep')
  expect(() => parse('list', 'status', 'active,gone')).toThrow('trashed')
})

test('turns are a JSON array or JSON lines, and a bad line is named', () => {
  expect(parse('capture', 'turns', ' [{"a":1}]')).toEqual([{ a: 1 }])
  expect(parse('capture', 'turns', '{"a":1}\r\n\r\n{"a":2}\n')).toEqual([{ a: 1 }, { a: 2 }])
  expect(() => parse('capture', 'turns', '{"a":1}\n\n{"a":')).toThrow('Line 3')
})
