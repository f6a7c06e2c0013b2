import { expect, test } from 'vitest'
import { settingsOf } from './settings.js'
import { DAY_MS, decayOf, strengthAt } from './strength.js'

const unused = { uses: 0, helpful: 0, unhelpful: 0, renewedAt: new Date(0).toISOString() }
const after = (days, memory, usage = {}, kinds = {}) =>
  strengthAt(decayOf(memory, { ...unused, ...usage }, settingsOf('a', { a: { kinds } })), days * DAY_MS)

test.each(Object.entries({ state: 30, decision: 90, convention: 180, fact: 365 }))(
  'a %s is half as strong after %i days, on every curve',
  (kind, days) => {
    const later = ['exponential', 'two-part', 'power-law'].map((curve) => {
      expect(after(0, { kind }, {}, { [kind]: { curve } })).toBeCloseTo(1)
      expect(after(days, { kind }, {}, { [kind]: { curve } })).toBeCloseTo(0.5)
      return after(4 * days, { kind }, {}, { [kind]: { curve } })
    })

    expect(later.map((strength) => strength.toFixed(3))).toEqual(['0.063', '0.281', '0.200'])
  },
)

test('use and praise slow the fading within bounds, and blame weakens', () => {
  const state = { kind: 'state' }

  expect(after(30, state, { uses: 1 })).toBeGreaterThan(0.5)
  expect(after(90, state, { uses: 1e9 })).toBeCloseTo(0.5)
  expect(after(120, state, { helpful: 1e9 })).toBeCloseTo(0.5)
  expect(after(0, state, { unhelpful: 2 })).toBe(0.5)
})

test('evidence, entities, pins and kinds that opt out do not fade', () => {
  for (const memory of [{ kind: 'turn' }, { kind: 'entity' }, { kind: 'state', pinned: true }, { kind: 'law' }]) {
    expect(after(1e5, memory, { unhelpful: 9 }, { law: { halfLife: null } })).toBe(1)
  }
})
