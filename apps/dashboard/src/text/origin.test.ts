import { expect, test } from 'vitest'
import { inReadingOrder, originOf } from './origin.js'

test.each([
  [{ source: '/notes/plan.md', lines: [12, 30] }, 'plan.md, lines 12–30'],
  [{ source: 'C:\\notes\\plan.md', lines: [7, 7] }, 'plan.md, line 7'],
  [{ source: 'https://example.com/a/report.pdf', page: 3 }, 'example.com/a/report.pdf, page 3'],
  [{ source: 'notes.docx' }, 'notes.docx'],
  [{ source: { not: 'a path' }, lines: 'many' }, undefined],
])('a chunk with %j is cited as %s', (metadata, place) => {
  expect(originOf({ kind: 'chunk', metadata }).place).toBe(place)
})

test('a decision record is cited by its number and status, once it has them', () => {
  const cited = (metadata) => originOf({ kind: 'adr', title: 'Use Postgres', metadata })

  expect(cited({ number: 0, status: 'accepted' })).toMatchObject({ place: 'record 0', standing: 'accepted' })
  expect(cited({ status: ['draft'] })).toEqual({ name: 'Use Postgres' })
})

test('chunks are put in the order of their lines, after what is no chunk', () => {
  const chunk = (line) => ({ kind: 'chunk', metadata: { source: '/a/plan.md', lines: [line, line + 5] } })
  const fact = { kind: 'fact' }

  expect([chunk(115), chunk(9), fact, chunk(64)].sort(inReadingOrder)).toEqual([fact, chunk(9), chunk(64), chunk(115)])
})
