import type { Events } from '@cairn/core'
import { LRUCache } from 'lru-cache'
import type { MemoryLink } from './options.js'
import { only, type Pack } from './pack.js'

/** A question that was put to a model, and what was added to it. With its parents, it is a conversation so far. */
export interface Asked {
  place: string
  session: string
  pack: Pack
  parent?: Asked
}

/** The questions of recent conversations, under each name that a later request may know them by. */
export type Threads = LRUCache<string, Asked>

const MOST_NAMES = 20_000
/** No provider keeps a cached prompt for longer. */
const DAY_MS = 86_400_000

const byMemory = new WeakMap<MemoryLink, Threads>()

/** They belong to the memory, so that an app may wrap its client anew for each request. */
export function threadsOf(memory: MemoryLink): Threads {
  const known = byMemory.get(memory)
  if (known) return known
  const threads: Threads = new LRUCache({ max: MOST_NAMES, ttl: DAY_MS })
  memory.on('stored', (event) => withdraw(threads, event))
  byMemory.set(memory, threads)
  return threads
}

export function lineOf(last: Asked | undefined): Asked[] {
  const line: Asked[] = []
  for (let asked = last; asked; asked = asked.parent) line.push(asked)
  return line
}

/** What was erased or forgotten is not sent again, though that costs a conversation its cached prompt. */
function withdraw(threads: Threads, { entries }: Events['stored']): void {
  const gone = new Set(
    entries.filter(({ type }) => type === 'erased' || type === 'trashed').map(({ memory }) => memory),
  )
  if (gone.size === 0) return
  threads.purgeStale()
  const all = new Set(threads.values())
  for (const asked of all) {
    if (asked.pack.ids.some((id) => gone.has(id))) asked.pack = only(asked.pack, (id) => !gone.has(id))
    if (asked.parent) all.add(asked.parent)
  }
}
