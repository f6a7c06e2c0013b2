import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CairnError } from '../errors.js'
import { defaultLimits } from '../limits.js'
import { operations } from '../operations/operations.js'
import { parseInput } from './parse.js'

const parse = (name, input, limits = {}) => parseInput(operations[name], input, { ...defaultLimits, ...limits })

function failureOf(...parameters) {
  try {
    parse(...parameters)
  } catch (error) {
    return error
  }
}

test('NUL and half a surrogate pair are cleaned from text and metadata', () => {
  expect(parse('remember', { text: 'a\0b\ud800', metadata: { 'k\0': ['\udc00'] } })).toMatchObject({
    text: 'ab\ufffd',
    metadata: { k: ['\ufffd'] },
  })
})

test.each([
  ['2025-03-01', '2025-03-01T00:00:00.000Z'],
  ['2025-03-01 09:30', '2025-03-01T09:30:00.000Z'],
  ['2025-03-01T09:30:00,5+0530', '2025-03-01T04:00:00.500Z'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
])('the time %s is the instant %s', (at, instant) => {
  expect(parse('remember', { text: 'a', at }).at).toBe(instant)
})

test('a wrong field is named, beside the right ones', () => {
  expect(failureOf('get', { id: 'a', idd: 'b' })).toMatchObject({
    code: 'INVALID_INPUT',
    message: 'Cannot call get: the input has no field called "idd".',
    hint: 'Its fields are id, purpose.',
  })
})

test.each(['', '/a', 'a/', 'a/../b', 'a b', 'a/*', 'a\u200b'])('%j is not a scope', (scope) => {
  expect(failureOf('recall', { query: 'a', scope })).toMatchObject({ code: 'INVALID_SCOPE' })
})

const turn = { speaker: 'a', text: 'b' }

test.each([
  ['textBytes', 4, 'remember', { text: 'éé' }],
  ['metadataBytes', 7, 'remember', { text: 'a', metadata: { a: 1 } }],
  ['metadataDepth', 3, 'remember', { text: 'a', metadata: { a: [{ b: 1 }] } }],
  ['scopeSegments', 2, 'recall', { query: 'a', scope: 'a/b/**' }],
  ['scopeLength', 3, 'recall', { query: 'a', scope: 'a/b' }],
  ['queryBytes', 3, 'recall', { query: 'abc' }],
  ['captureTurns', 2, 'capture', { session: 's', turns: [turn, turn] }],
  ['requestBytes', 10, 'get', { id: 'a' }],
])('the limit %s allows exactly %i, and is named when passed', (limit, size, name, input) => {
  expect(failureOf(name, input, { [limit]: size })).toBeUndefined()
  expect(failureOf(name, input, { [limit]: size - 1 })).toMatchObject({ code: 'LIMIT_EXCEEDED', details: { limit } })
})

test('any input is either taken or refused with a code', () => {
  const cases = fc.constantFrom(...Object.values(operations)).chain(({ name, input, example }) => {
    const field = fc.constantFrom('other', ...Object.keys(input.shape))
    const changed = fc.tuple(field, fc.anything({ withBigInt: true, withDate: true, withMap: true }))
    return changed.map(([key, value]) => [name, { ...example, [key]: value }])
  })

  fc.assert(
    fc.property(cases, ([name, input]) => {
      const failure = failureOf(name, input)
      return failure === undefined || failure instanceof CairnError
    }),
    { seed: 1, numRuns: 2000 },
  )
})
