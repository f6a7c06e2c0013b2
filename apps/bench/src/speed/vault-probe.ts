// Syncs one vault in a process that does nothing else, so that its peak is the sync's.
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { withCairn } from '../cairn.js'
import { corpus } from '../data/corpus.js'
import { readDataSet } from '../data/histories.js'
import { peakOf } from './peak.js'

export interface VaultTask {
  url: string
  /** The folder of a data set. */
  source: string
  notes: number
}

export interface VaultFigures {
  /** In milliseconds. */
  times: number[]
  /** In resident bytes. */
  peak: number
}

const TURNS_A_NOTE = 5
const NOTES_A_FOLDER = 100
const scope = 'vault'

const { url, source, notes }: VaultTask = JSON.parse(process.argv[2] ?? '')
const folder = mkdtempSync(join(tmpdir(), 'cairn-bench-vault-'))
const fileOf = (n: number): string => join(folder, 'full', `Folder ${Math.floor(n / NOTES_A_FOLDER)}`, `Note ${n}.md`)

/** Each has frontmatter, a few turns of talk, and a wikilink. */
function writeNotes(): void {
  const texts = [...corpus(readDataSet(source), notes * TURNS_A_NOTE)].flatMap(({ turns }) =>
    turns.map(({ text }) => text),
  )
  for (let n = 0; n < notes; n++) {
    const body = texts.slice(n * TURNS_A_NOTE, (n + 1) * TURNS_A_NOTE).join('\n\n')
    mkdirSync(dirname(fileOf(n)), { recursive: true })
    const head = `---\ntags: [topic${n % 20}]\nrating: ${n % 10}\ncreated: 2025-03-01\n---\n`
    writeFileSync(fileOf(n), `${head}${body}\n\nSee [[Note ${(n * 31 + 7) % notes}]].\n`)
  }
}

await withCairn({ url, embedder: 'none' }, async (memory) => {
  /** A sync that did other work than it should would be measured under the wrong name. */
  async function timed(name: string, changes: number): Promise<number> {
    const started = performance.now()
    const { added, updated, written, held, problems } = await memory.syncVault({ path: join(folder, name), scope })
    const done = added + updated + written + held.length
    if (done !== changes || problems[0])
      throw new Error(`${done} changes, not ${changes}. ${problems[0]?.message ?? ''}`)
    return performance.now() - started
  }

  writeNotes()
  const times = [await timed('full', notes), await timed('full', 0)]
  const edits = Math.ceil(notes / 100)
  for (let n = 0; n < edits; n++) appendFileSync(fileOf(n), 'Edited in the file.\n')
  const { items } = await memory.list({ scope, limit: edits })
  await Promise.all(items.map(({ id, text }) => memory.supersede({ id, text: `${text}\nEdited in Cairn.` })))
  times.push(await timed('full', 2 * edits), await timed('empty', notes))
  console.log(JSON.stringify({ times, peak: peakOf('self') } satisfies VaultFigures))
}).finally(() => rmSync(folder, { recursive: true }))
