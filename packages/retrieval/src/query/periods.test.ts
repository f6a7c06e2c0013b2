import { expect, test } from 'vitest'
import { readDates } from './periods.js'
import { zoneOf } from './time-zone.js'

const WEDNESDAY = '2025-03-12T15:00Z'

async function periodsIn(query, { now = WEDNESDAY, timeZone, language = 'english' } = {}) {
  const { periods } = await readDates(query, Date.parse(now), zoneOf(timeZone), language)
  const short = (instant) => new Date(instant).toISOString().slice(0, 16).replace('T00:00', '')
  return periods.map(({ from, to }) => `${short(from)} ${short(to)}`)
}

test.each([
  ['what broke yesterday?', '2025-03-11 2025-03-12'],
  ['this morning', '2025-03-12 2025-03-13'],
  ['on Friday', '2025-03-07 2025-03-08'],
  ['last weekend', '2025-03-08 2025-03-10'],
  ['last week', '2025-03-03 2025-03-10'],
  ['two weeks ago', '2025-02-23 2025-03-02'],
  ['in the past 3 days', '2025-03-09 2025-03-12T15:00'],
  ['last month', '2025-02-01 2025-03-01'],
  ['last year', '2024-01-01 2025-01-01'],
  ['on 3 May, 2023', '2023-05-03 2023-05-04'],
  ['on 2024-02-29', '2024-02-29 2024-03-01'],
  ['in October 2022', '2022-10-01 2022-11-01'],
  ['where did we go in 2021?', '2021-01-01 2022-01-01'],
  ['from 3 May 2023 to 6 May 2023', '2023-05-03 2023-05-07'],
  ['我昨天说了什么', '2025-03-11 2025-03-12'],
  ['что я сказал вчера', '2025-03-11 2025-03-12'],
])('"%s" is %s', async (query, period) => {
  expect(await periodsIn(query)).toEqual([period])
})

test.each([
  'what may she eat?',
  'where do I live now?',
  'upgrade to v2.3.1',
  'port 2049',
  'we met at 5pm',
  'it ran for 3 days',
])('"%s" names no date', async (query) => {
  expect(await periodsIn(query)).toEqual([])
})

test('a month without a year is that month in each recent year', async () => {
  expect(await periodsIn('in June')).toEqual(expect.arrayContaining(['2024-06-01 2024-07-01', '2022-06-01 2022-07-01']))
})

test("a scope's language has its own words for dates", async () => {
  expect(await periodsIn('Was war gestern?', { language: 'german' })).toEqual(['2025-03-11 2025-03-12'])
})

test("days are the caller's, also when the clocks change", async () => {
  expect(await periodsIn('yesterday', { timeZone: 'Asia/Tokyo' })).toEqual(['2025-03-11T15:00 2025-03-12T15:00'])
  expect(await periodsIn('9 March 2025', { timeZone: 'America/New_York' })).toEqual([
    '2025-03-09T05:00 2025-03-10T04:00',
  ])
})
