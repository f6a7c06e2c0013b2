import fc from 'fast-check'
import { expect, test } from 'vitest'
import { retained } from './retention.js'

test('of two years of daily backups, pruned daily, 7 days, 4 weeks and 12 months are left', () => {
  let kept = []
  for (let day = 0; day < 731; day++)
    kept = [...retained([...kept, new Date(Date.UTC(2024, 0, 1 + day)).toISOString()])]

  expect(kept.map((time) => time.slice(5, 10)).sort()).toEqual([
    ...['01-31', '02-28', '03-31', '04-30', '05-31', '06-30', '07-31', '08-31', '09-30', '10-31', '11-30'],
    ...['12-14', '12-21', '12-25', '12-26', '12-27', '12-28', '12-29', '12-30', '12-31'],
  ])
})

test('the newest is always kept, and pruning again removes nothing', () => {
  const time = fc.date({ min: new Date('2020-01-01'), max: new Date('2023-01-01'), noInvalidDate: true })

  fc.assert(
    fc.property(fc.array(time, { minLength: 1, maxLength: 80, size: 'max' }), (dates) => {
      const times = dates.map((date) => date.toISOString())
      const kept = retained(times)
      expect(kept).toContain(times.toSorted().at(-1))
      expect(kept.size).toBeLessThanOrEqual(23)
      expect(retained([...kept])).toEqual(kept)
    }),
    { seed: 1 },
  )
})
