import { expect, test, vi } from 'vitest'
import { operations } from '../operations/operations.js'
import { createBus } from './create-bus.js'

test.each([
  ['recall', { query: 'a' }, '@cairn/retrieval'],
  ['store.commit', {}, '@cairn/store'],
])('%s, unhandled, names the package that would handle it', async (name, input, owner) => {
  await expect(createBus().request(name, input)).rejects.toMatchObject({
    code: 'NO_HANDLER',
    hint: expect.stringContaining(owner),
  })
})

test('a request has one handler', () => {
  const bus = createBus()
  bus.handle('get', () => 1)

  expect(() => bus.handle('get', () => 2)).toThrow('already has a handler')
})

test('middleware nests in the order it was added, and can change input and output', async () => {
  const bus = createBus()
  bus.handle('get', ({ id }) => id)
  for (const mark of ['1', '2']) bus.use(async ({ input }, next) => `${await next({ id: input.id + mark })}${mark}`)

  expect(await bus.request('get', { id: '-' })).toBe('-1221')
})

test('a request made while serving another carries on its context', async () => {
  const bus = createBus()
  bus.handle('get', (_, call) => call.request('store.lineage', { id: 'a' }))
  bus.handle('store.lineage', (_, { context }) => context)
  const context = { principal: { id: 'ana' }, traceId: 't', signal: new AbortController().signal }

  expect(await bus.request('get', { id: 'a' }, context)).toEqual(context)
})

test('a cancelled request does not reach its handler', async () => {
  const bus = createBus()
  const handler = vi.fn()
  bus.handle('stats', handler)

  await expect(bus.request('stats', {}, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'CANCELLED' })
  expect(handler).not.toHaveBeenCalled()
})

test('a listener that fails is reported, and harms neither the emitter nor the others', async () => {
  const [onError, heard] = [vi.fn(), vi.fn()]
  const bus = createBus({ onError })
  bus.on('indexed', () => JSON.parse('{'))
  bus.on('indexed', () => Promise.reject(new Error('later')))
  const stop = bus.on('indexed', heard)

  bus.emit('indexed', { embedder: 'a', scope: 's', ids: [] })
  await vi.waitFor(() => expect(onError).toHaveBeenCalledTimes(2))
  stop()
  bus.emit('indexed', { embedder: 'b', scope: 's', ids: [] })

  expect(heard.mock.calls).toEqual([[{ embedder: 'a', scope: 's', ids: [] }]])
})

test('only operations are forwarded', async () => {
  const bus = createBus({ forward: async (name) => name })

  expect(await bus.request('stats', {})).toBe('stats')
  await expect(bus.request('store.lineage', { id: 'a' })).rejects.toMatchObject({ code: 'NO_HANDLER' })
})

test.each(Object.values(operations))(
  'the example of $name is valid, and parsing it again changes nothing',
  async ({ name, example }) => {
    const bus = createBus({ forward: async (_, input) => input })

    const parsed = await bus.request(name, example)

    expect(Object.keys(parsed)).toEqual(expect.arrayContaining(Object.keys(example)))
    expect(await bus.request(name, parsed)).toEqual(parsed)
  },
)
