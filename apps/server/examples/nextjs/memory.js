import { openMemory } from 'cairn-memory'

let opening

/** Opens CAIRN_URL at the first request, and not while the app is built. Jobs and migrations are left to `cairn`. */
export function getMemory() {
  opening ??= openMemory({ embedder: 'none', worker: false, migrate: false }).catch((error) => {
    opening = undefined
    throw error
  })
  return opening
}
