import type { Part } from '../bench.js'
import { count, note, verdict } from '../report.js'
import type { Peaks } from './probe.js'
import { probe } from './processes.js'

const AIM_MB = 700

/** The most memory that an embedded Cairn and its model processes take. */
export const memory: Part = async function* ({ databases, source, sized }) {
  if (process.platform !== 'linux') return note('Skipping "memory": it reads peaks from Linux\'s /proc.')
  const turns = sized(100_000)
  const url = await databases.empty('embedded', `stand-in-${turns}`)
  const rows: string[][] = []
  for (const [label, mode] of [
    ['capture them all, then recall', 'fast'],
    ['reopen and recall', 'fast'],
    ['reopen and recall, `deep` too', 'deep'],
  ] as const) {
    note(`Watching memory: ${label}`)
    const { main, models }: Peaks = JSON.parse(await probe({ url, source: source.folder, turns, mode }))
    const sizes = [main, models, main + models].map((bytes) => `${count(bytes / 1e6)} MB`)
    rows.push([label, ...sizes, verdict(`under ${AIM_MB} MB`, main + models < AIM_MB * 1e6)])
  }
  yield {
    title: `Peak resident memory: embedded, ${count(turns)} turns, the model loaded`,
    columns: ['Work', 'Main process', 'Model processes', 'Together', 'Aim'],
    rows,
  }
}
