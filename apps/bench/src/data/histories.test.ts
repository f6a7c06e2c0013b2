import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { folderWith, history, jsonl, questions, turns } from '../folders.fixture.js'
import { readDataSets } from './histories.js'

test('every third history, by name, is held out', () => {
  const [set] = readDataSets(folderWith(Object.assign({}, ...[...'fedcba'].map(history))))
  expect(set.histories.filter(({ heldOut }) => heldOut).map(({ name }) => name)).toEqual(['c', 'f'])
})

test('gzip, a byte-order mark and Windows line ends read like a clean file', () => {
  const folder = folderWith({
    'a.turns.jsonl.gz': gzipSync(jsonl(turns)),
    'a.questions.jsonl': `\ufeff${jsonl(questions).replaceAll('\n', '\r\n\r\n')}`,
  })
  expect(readDataSets(folder)[0].histories).toEqual([{ name: 'a', index: 0, heldOut: false, turns, questions }])
})

test.each([
  ['a.turns.jsonl', `${jsonl(turns)}{"id":`, 'line 5 is not JSON'],
  ['a.turns.jsonl', jsonl([{ ...turns[0], text: 7 }]), 'line 1 has no valid "text"'],
  ['a.turns.jsonl', jsonl([...turns, turns[0]]), 'two turns have the same id'],
  ['a.turns.jsonl', jsonl(turns.slice(1)), 'the evidence t0 names no turn'],
  ['a.turns.jsonl', Buffer.from(`\ufeff${jsonl(turns)}`, 'utf16le'), 'it is not UTF-8'],
  ['b.turns.jsonl', jsonl(turns), 'b.questions.jsonl cannot be used: it does not exist'],
])('a bad file is refused with its cause (%#)', (name, content, message) => {
  expect(() => readDataSets(folderWith({ ...history('a'), [name]: content }))).toThrow(message)
})

test('a folder that is empty or missing is named', () => {
  const folder = folderWith()
  for (const path of [folder, join(folder, 'nowhere')])
    expect(() => readDataSets(path)).toThrow(`no histories in ${path}`)
})
