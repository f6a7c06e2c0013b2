import { EventEmitter } from 'node:events'
import { type Client, connect } from '@cairn/sdk/client'

/** A memory that opens at its first request, and tries again at the next if the database was away. */
export function lazyMemory(url: string | undefined): Client {
  const events = new EventEmitter()
  let opening: Promise<Client> | undefined

  async function open(): Promise<Client> {
    try {
      const memory = await connect({ url, worker: true })
      memory.on('stored', (event) => events.emit('stored', event))
      return memory
    } catch (error) {
      opening = undefined
      throw error
    }
  }

  const underWay = new Set<Promise<unknown>>()
  return {
    request(...call) {
      opening ??= open()
      const result = opening.then((memory) => memory.request(...call))
      const forget = (): boolean => underWay.delete(result)
      underWay.add(result)
      result.then(forget, forget)
      return result
    },
    on(name, listener) {
      events.on(name, listener)
      return () => void events.off(name, listener)
    },
    async close() {
      await Promise.allSettled(underWay)
      await (await opening?.catch(() => undefined))?.close()
    },
  }
}
