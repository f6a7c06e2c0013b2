import { CairnError, createBus } from '@cairn/core'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { installersOf } from './plugin.js'

afterEach(() => void vi.useRealTimers())

/** A bus whose operations answer with what reached them. */
async function busWith(plugins, serve = async (name, input) => ({ name, ...input })) {
  const [forward, onError] = [vi.fn(serve), vi.fn()]
  const bus = createBus({ forward, onError })
  for (const install of installersOf(plugins)) await install(bus)
  return { forward, onError, remember: () => bus.request('remember', { text: 'x' }) }
}

const plugin = (layer, rules?) => ({ name: 'mine', ...rules, install: (bus) => bus.use(layer) })
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

test('plugins run by their order, and then as listed', async () => {
  const adding =
    (letter) =>
    ({ input }, next) =>
      next({ ...input, text: input.text + letter })
  const named = (name, order) => plugin(adding(name), { name, order })

  const { remember } = await busWith([named('d', 5), (bus) => bus.use(adding('b')), named('c'), named('a', -1)])

  expect(await remember()).toMatchObject({ text: 'xabcd' })
})

test('a rejection holds even for a plugin that fails open', async () => {
  const refusal = new CairnError('FORBIDDEN', 'Not that.', 'Say something else.')
  const { remember, forward } = await busWith([plugin(() => Promise.reject(refusal), { fail: 'open' })])

  await expect(remember()).rejects.toBe(refusal)
  expect(forward).not.toHaveBeenCalled()
})

test('a plugin can reject without this copy of CairnError', async () => {
  const fields = { code: 'FORBIDDEN', message: 'Not that.', hint: 'Say something else.' }
  const refuse = () => Promise.reject(Object.assign(new Error(), fields))
  const { remember, forward } = await busWith([plugin(refuse, { fail: 'open' })])

  const error = await remember().catch((error) => error)

  expect(error).toBeInstanceOf(CairnError)
  expect(error).toMatchObject(fields)
  expect(forward).not.toHaveBeenCalled()
})

describe.each([
  ['throws', 0, () => JSON.parse('{')],
  ['hangs', 0, () => new Promise(() => {})],
  ['throws afterwards', 1, (_, next) => next().then(() => JSON.parse('{'))],
  ['hangs afterwards', 1, (_, next) => next().then(() => new Promise(() => {}))],
  ['forgets to return', 1, (_, next) => void next()],
])('a plugin that %s', (_, served, layer) => {
  test('fails the request if it is closed, and says whether the write went on', async () => {
    const { remember, forward } = await busWith([plugin(layer, { timeoutMs: 10 })])

    const error = await remember().catch((error) => error)

    expect(error).toMatchObject({
      code: 'PLUGIN_FAILED',
      message: expect.stringContaining('"mine" failed on remember'),
    })
    expect(error.hint.includes('already been passed on')).toBe(served === 1)
    expect(forward).toHaveBeenCalledTimes(served)
  })

  test('is reported if it is open, and the request is served once', async () => {
    const { remember, forward, onError } = await busWith([plugin(layer, { timeoutMs: 10, fail: 'open' })])

    expect(await remember()).toMatchObject({ text: 'x' })
    expect(forward).toHaveBeenCalledOnce()
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'PLUGIN_FAILED' }))
  })
})

test('a plugin that wakes after its time-out writes nothing', async () => {
  vi.useFakeTimers()
  const late = async ({ input }, next, call) => {
    await sleep(100)
    return Promise.any([next(), call.request('propose', input)])
  }
  const { remember, forward } = await busWith([plugin(late, { timeoutMs: 10 })])

  const failure = remember().catch(({ code }) => code)
  await vi.runAllTimersAsync()

  expect(await failure).toBe('PLUGIN_FAILED')
  expect(forward).not.toHaveBeenCalled()
})

test.each([
  [40, 'done'],
  [60, 'PLUGIN_FAILED'],
])(
  'of a time-out of 100 ms, a slow database uses none, and twice %i ms of its own comes to %s',
  async (ms, outcome) => {
    vi.useFakeTimers()
    const slow = (_, next) => sleep(ms).then(() => next().finally(() => sleep(ms)))
    const { remember } = await busWith([plugin(slow, { timeoutMs: 100 })], () => sleep(5000).then(() => 'done'))

    const result = remember().catch(({ code }) => code)
    await vi.runAllTimersAsync()

    expect(await result).toBe(outcome)
  },
)

test("Cairn's own error passes a plugin as it is, and is not tried again", async () => {
  const conflict = new CairnError('KEY_CONFLICT', 'Held.', 'Use another.')
  const { remember, forward, onError } = await busWith([plugin((_, next) => next(), { fail: 'open' })], () =>
    Promise.reject(conflict),
  )

  await expect(remember()).rejects.toBe(conflict)
  expect([forward.mock.calls.length, onError.mock.calls.length]).toEqual([1, 0])
})

test.each([
  [[{ name: 'a' }], /plugins\[0\].install/],
  [[plugin(null, { fail: 'ajar' })], /plugins\[0\].fail/],
  [[null], /plugins\[0\] is not valid/],
  [[plugin(null), plugin(null)], /Two plugins are called "mine"/],
])('%j is refused', (plugins, message) => {
  expect(() => installersOf(plugins)).toThrow(message)
})
