import { createHash } from 'node:crypto'
import { GENESIS } from '@cairn/core/internal'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ChainChecker } from './checker.js'
import { canonicalJson } from './hash.js'
import { seal } from './seal.js'

const start = { chain: 'c', head: { seq: 0, hash: GENESIS } }
const recorded = (n) => ({ type: 'recorded', memory: `m${n}`, body: { by: 'ana', memory: { text: `text ${n}` } } })
const chainOf = (changes) => seal(changes, start, '2025-01-01T00:00:00.000Z')
const entries = chainOf([1, 2, 3, 4, 5, 6].map(recorded))
const place = fc.nat(entries.length - 1)

function problemsOf(checked, head = entries.at(-1)) {
  const checker = new ChainChecker({ name: 't', chain: 'c', head })
  for (const entry of checked) checker.add(entry)
  return checker.finish()
}

test('hashes are as the format says', () => {
  const sha256 = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest('hex')
  const { hash, salt, body, ...header } = entries[1]

  expect(body).toBe('{"by":"ana","memory":{"text":"text 2"}}')
  expect(header.commitment).toBe(sha256(Buffer.from(salt, 'hex'), Buffer.from(body)))
  expect(hash).toBe(sha256(Buffer.from(canonicalJson(header))))
  expect(problemsOf(entries)).toEqual([])
})

test('a change to any field of any entry is found there', () => {
  const altered = (value) =>
    typeof value === 'number' ? value + 1 : `${value[0] === '0' ? '1' : '0'}${value.slice(1)}`

  for (const [index, entry] of entries.entries()) {
    for (const [field, value] of Object.entries(entry)) {
      const [first] = problemsOf(entries.with(index, { ...entry, [field]: altered(value) }))
      expect(first?.seq, `${field} of ${entry.seq}`).toBe(entry.seq)
    }
  }
})

test('dropping, repeating or swapping entries is found', () => {
  fc.assert(
    fc.property(place, place, (a, b) => {
      expect(problemsOf(entries.toSpliced(a, 1))[0]).toMatchObject({ seq: a + 1, code: 'ENTRY_MISSING' })
      expect(problemsOf(entries.toSpliced(a, 0, entries[b]))).not.toEqual([])
      if (a !== b) expect(problemsOf(entries.with(a, entries[b]).with(b, entries[a]))).not.toEqual([])
    }),
    { seed: 1 },
  )
})

test('a body may be gone only if a later entry erased it', () => {
  const chain = chainOf([recorded(1), recorded(2), { type: 'erased', memory: 'm1', body: { by: 'ana' } }])
  const without = (index) => chain.with(index, { ...chain[index], body: null, salt: null })

  expect(problemsOf(without(0), chain[2])).toEqual([])
  expect(problemsOf(without(1), chain[2])).toMatchObject([{ code: 'BODY_MISSING', seq: 2, id: 'm2' }])
})

test('equal bodies have different commitments, so that an erased one cannot be guessed', () => {
  const [first, second] = chainOf([recorded(1), recorded(1)])

  expect(first.commitment).not.toBe(second.commitment)
})
