import { CairnError } from '@cairn/core'
import { openStore } from '@cairn/store'
import { locate } from './location.js'
import { openMemory } from './open-memory.js'

/** Brings a database up to this version, and names the migrations that it took. */
export async function migrate(options: { url?: string } = {}): Promise<{ applied: string[] }> {
  const { url } = locate(options.url)
  try {
    const store = await openStore({ url })
    await store.close()
    return { applied: store.applied }
  } catch (error) {
    if (!(error instanceof CairnError && error.details?.locked)) throw error
    // Its owner migrated it on opening, and will refuse us if it is of another version.
    await (await openMemory({ url, embedder: 'none', worker: false })).close()
    return { applied: [] }
  }
}
