import { newId } from '@cairn/core/internal'
import { sync } from '@cairn/sync'
import { anyDatabase, replica } from './server.js'

/** Some Cairns, each with a database and a server of its own. Tests share them, and keep to tenants of their own. */
export function nodes(count) {
  const options = { embedder: 'none', reranker: 'none', worker: false }
  return Promise.all(Array.from({ length: count }, async () => replica({ ...options, url: await anyDatabase() })))
}

export const newScope = () => `${newId()}/notes`

/** Syncs two open memories, with no wire between them. */
export const meet = (here, peer, scope, plan = {}) => sync(here, peer, { scope, ...plan })

const STATUSES = ['active', 'candidate', 'rejected', 'superseded', 'archived', 'trashed']

export async function everything(memory, scope) {
  const { items } = await memory.list({ scope, status: STATUSES, limit: 1000 })
  return items.toSorted((a, b) => a.id.localeCompare(b.id))
}

export const texts = async (memory, scope) => (await memory.list({ scope })).items.map(({ text }) => text).sort()
