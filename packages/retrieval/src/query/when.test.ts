import { expect, test } from 'vitest'
import { readWhen } from './when.js'

// Saturday, 23:30 in Berlin, whose clocks go forward that night.
const read = (phrase, more = {}) =>
  readWhen({ phrase, now: '2025-03-29T22:30:00Z', timeZone: 'Europe/Berlin', language: 'english', ...more })

test.each([
  ['tomorrow at 9', '2025-03-30T07:00'],
  ['tomorrow', '2025-03-30T07:00'],
  ['tomorrow evening', '2025-03-30T18:00'],
  ['at 5pm', '2025-03-30T15:00'],
  ['noon', '2025-03-30T10:00'],
  ['on Friday', '2025-04-04T07:00'],
  ['by 2 January', '2026-01-02T08:00'],
  ['in an hour', '2025-03-29T23:30'],
  ['in 6 hours', '2025-03-30T04:30'],
  ['in 2 days', '2025-03-31T21:30'],
  ['Monday 9am EST', '2025-03-31T14:00'],
  ['2025-07-01', '2025-07-01T07:00'],
  ['2025-07-01T10:00', '2025-07-01T08:00'],
  ['2025-07-01T10:00-03:00', '2025-07-01T13:00'],
])('%s', async (phrase, instant) => {
  expect(await read(phrase)).toBe(`${instant}:00.000Z`)
})

test("tomorrow is the zone's, and a scope's language is read", async () => {
  expect(await read('tomorrow at 9', { timeZone: 'Asia/Tokyo' })).toBe('2025-03-31T00:00:00.000Z')
  expect(await read('morgen um 9 Uhr', { language: 'german' })).toBe('2025-03-30T07:00:00.000Z')
})

test.each(['soon', 'every Monday at 9', 'tomorow at 9', 'Monday to Friday', '2025-02-30'])(
  '%s is no time',
  async (phrase) => {
    expect(await read(phrase)).toBeUndefined()
  },
)
