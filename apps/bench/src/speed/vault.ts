import { createRequire } from 'node:module'
import type { Part } from '../bench.js'
import { count, ms, note } from '../report.js'
import { node } from './processes.js'
import type { VaultFigures, VaultTask } from './vault-probe.js'

/** Vaults of two sizes, each in a process of its own. */
export const vault: Part = async function* ({ databases, source, sized }) {
  if (process.platform !== 'linux') return note('Skipping "vault": it reads peaks from Linux\'s /proc.')
  const rows: string[][] = []
  for (const backend of databases.backends) {
    for (const notes of [sized(1000), sized(10_000)]) {
      note(`Syncing ${count(notes)} notes (${backend})`)
      const task: VaultTask = { url: await databases.empty(backend, `vault-${notes}`), source: source.folder, notes }
      const printed = await node(createRequire(import.meta.url).resolve('#vault-probe'), JSON.stringify(task))
      const { times, peak }: VaultFigures = JSON.parse(printed)
      rows.push([backend, count(notes), ...times.map(ms), `${count(peak / 1e6)} MB`])
    }
  }
  yield {
    title: 'Syncing a vault, with no embedder',
    columns: ['Store', 'Notes', 'First sync', 'No change', '1% edited on each side', 'Into an empty folder', 'Peak'],
    rows,
  }
}
