import { EventEmitter } from 'node:events'
import type { Requester } from '@cairn/core'
import type { Client } from '@cairn/sdk/internal/client'

type Opened = Requester & Partial<Client>

/** A memory that opens at its first request, and tries again at the next if the database was away. */
export function whenNeeded(connect: () => Promise<Opened>): Client & { open(): Promise<Opened> } {
  const events = new EventEmitter()
  const underWay = new Set<Promise<unknown>>()
  let opening: Promise<Opened> | undefined

  async function start(): Promise<Opened> {
    try {
      const memory = await connect()
      for (const name of events.eventNames()) memory.on?.(name as never, (event) => events.emit(name, event))
      return memory
    } catch (error) {
      opening = undefined
      throw error
    }
  }
  const open = (): Promise<Opened> => (opening ??= start())

  return {
    open,
    request(...call) {
      const result = open().then((memory) => memory.request(...call))
      const forget = (): boolean => underWay.delete(result)
      underWay.add(result)
      result.then(forget, forget)
      return result
    },
    /** For the events that had a listener by the time it opened. */
    on(name, listener) {
      events.on(name, listener)
      return () => void events.off(name, listener)
    },
    async close() {
      await Promise.allSettled(underWay)
      await (await opening?.catch(() => undefined))?.close?.()
    },
  }
}
