import { CairnError } from '@cairn/core'
import { locate } from './location.js'
import { openMemory } from './open-memory.js'
import type { MemoryOptions } from './options.js'
import { safekeepingOf } from './safekeeping.js'

/** Brings a database up to this version, and names the migrations that it took. */
export async function migrate(
  options: Pick<MemoryOptions, 'url' | 'schema' | 'pool' | 'backups' | 'encryption'> = {},
): Promise<{ applied: string[] }> {
  const location = locate(options.url, options)
  const { url } = location
  if (location.isRemote) {
    const hint = "Run it with the URL of the server's own database."
    throw new CairnError('INVALID_CONFIG', 'A Cairn server cannot be migrated over HTTP.', hint)
  }
  const { openWithBackup } = await import('./host/assemble.js')
  try {
    const store = await openWithBackup(location, safekeepingOf(location, options))
    await store.close()
    return { applied: store.applied }
  } catch (error) {
    if (!(error instanceof CairnError && error.details?.locked)) throw error
    // Its owner migrated it on opening, and will refuse us if it is of another version.
    await (await openMemory({ url, encryption: options.encryption, embedder: 'none', worker: false })).close()
    return { applied: [] }
  }
}
