import { expectTypeOf, test } from 'vitest'
import { createBus, type Memory } from '../index.js'

declare module './types.js' {
  interface Requests {
    'plugin.count': { input: { scope: string }; output: number }
  }
}

const bus = createBus()

test('a request is typed by its name', () => {
  expectTypeOf(bus.request('get', { id: 'a' })).resolves.toEqualTypeOf<Memory>()
  expectTypeOf(bus.request('plugin.count', { scope: 'a' })).resolves.toBeNumber()
})

test('a wrong name or payload does not compile', () => {
  // @ts-expect-error: no such request
  bus.request('remembr', { text: 'a' })
  // @ts-expect-error: text is missing
  bus.request('remember', { scope: 'a' })
  // @ts-expect-error: no such field
  bus.request('remember', { text: 'a', txet: 'a' })
  // @ts-expect-error: limit is a number
  bus.request('recall', { query: 'a', limit: '5' })
  // @ts-expect-error: the output is a number
  bus.handle('plugin.count', () => 'three')
  // @ts-expect-error: no such event
  bus.on('stord', () => {})
  // @ts-expect-error: entries is missing
  bus.emit('stored', { tenant: 'a' })
})

test('handlers and middleware see an input with its defaults', () => {
  bus.use((request, next) => {
    if (request.name === 'recall') expectTypeOf(request.input.limit).toEqualTypeOf<number>()
    return next()
  })
  bus.handle('recall', ({ mode }) => {
    expectTypeOf(mode).toEqualTypeOf<'fast' | 'deep'>()
    return { hits: [], degraded: [] }
  })
})
