import { expect, test } from 'vitest'
import { Scheduler } from './scheduler.js'

function setUp() {
  const scheduler = new Scheduler()
  const trace = []
  async function* steps(name, size) {
    for (let step = 0; step < size; step++) yield void trace.push(name)
  }
  const add = (name, size, options) =>
    new Promise((resolve, reject) =>
      scheduler.add(name, { steps: steps(name, size), size, urgent: false, resolve, reject, ...options }),
    )
  return { scheduler, add, trace }
}

test('an urgent job interrupts, a small one overtakes, and equals keep their order', async () => {
  const { add, trace } = setUp()
  await Promise.all([add('a', 3), add('b', 3), add('s', 1), add('U', 4, { urgent: true })])
  expect(trace.join('')).toBe('aUUUUsaabbb')
})

test('a stream of small jobs does not starve a large one', async () => {
  const { add, trace } = setUp()
  const large = add('L', 5)
  for (let count = 0; count < 20; count++) await add('s', 1)
  await large
  expect(trace.lastIndexOf('L')).toBeLessThan(12)
})

test('a cancelled job stops, a failed one rejects, and the rest go on', async () => {
  const { scheduler, add, trace } = setUp()
  void add('c', 2)
  scheduler.cancel('c')
  const failed = add('f', 1, { steps: { next: () => Promise.reject(new Error('broken')) } })
  await Promise.all([expect(failed).rejects.toThrow('broken'), add('a', 3)])
  expect(trace.join('')).toBe('caaa')
})
