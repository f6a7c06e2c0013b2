import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Part } from '../bench.js'
import { corpus } from '../data/corpus.js'
import type { DataSet } from '../data/histories.js'
import { count, ms, note } from '../report.js'
import type { Imported } from './document-probe.js'
import { node } from './processes.js'

const TURNS_A_PAGE = 20
const TURNS_A_NOTE = 10
const NOTES_A_FOLDER = 100

/** Each import has a process and a database of its own. */
export const documents: Part = async function* ({ databases, source, sized }) {
  if (process.platform !== 'linux') return note('Skipping "documents": it reads peaks from Linux\'s /proc.')
  const cases = [
    ...[100, 1000].map((size) => ({ size: sized(size), what: 'pages of PDF', write: writePdf })),
    ...[1000, 10_000].map((size) => ({ size: sized(size), what: 'notes', write: writeNotes })),
  ]
  const rows: string[][] = []
  for (const backend of databases.backends) {
    for (const { size, what, write } of cases) {
      note(`Importing ${count(size)} ${what} (${backend})`)
      const paths = mkdtempSync(join(tmpdir(), 'cairn-bench-'))
      write(paths, source, size)
      const task = JSON.stringify({ url: await databases.empty(backend, 'documents'), paths })
      const probe = createRequire(import.meta.url).resolve('#document-probe')
      const output = await node(probe, task).finally(() => rmSync(paths, { recursive: true }))
      const { chunks, first, again, slowestWrite, peak }: Imported = JSON.parse(output)
      const times = [first, again, slowestWrite].map(ms)
      rows.push([backend, `${count(size)} ${what}`, count(chunks), ...times, `${count(peak / 1e6)} MB`])
    }
  }
  yield {
    title: 'Importing documents, until they can be found by keyword',
    columns: ['Store', 'Input', 'Chunks', 'Import', 'Again, unchanged', 'Slowest `remember` meanwhile', 'Peak memory'],
    rows,
  }
}

function groups(set: DataSet, size: number, each: number): string[][] {
  const texts = [...corpus(set, size * each)].flatMap(({ turns }) => turns.map(({ text }) => text))
  return Array.from({ length: size }, (_, index) => texts.slice(index * each, (index + 1) * each))
}

function writeNotes(folder: string, set: DataSet, size: number): void {
  for (const [index, texts] of groups(set, size, TURNS_A_NOTE).entries()) {
    const parent = join(folder, String(Math.floor(index / NOTES_A_FOLDER)))
    const body = [...texts.toSpliced(TURNS_A_NOTE / 2, 0, '## More'), `See [[Note ${index >> 1}]].`].join('\n\n')
    mkdirSync(parent, { recursive: true })
    writeFileSync(
      join(parent, `Note ${index}.md`),
      `---\ntags: [topic-${index % 20}]\n---\n# Note ${index}\n\n${body}\n`,
    )
  }
}

function writePdf(folder: string, set: DataSet, size: number): void {
  const pages = groups(set, size, TURNS_A_PAGE).flatMap((texts, page) => {
    const lines = texts.flatMap((text) => [...(text.replace(/[^ -~]|[()\\]/g, '').match(/.{1,110}(?: |$)/g) ?? []), ''])
    const stream = `BT /F 8 Tf 10 TL 40 780 Td (${lines.join(") ' (")}) ' ET`
    return [
      `<</Type/Page/Parent 2 0 R/Contents ${4 + 2 * page} 0 R>>`,
      `<</Length ${stream.length}>>stream\n${stream}\nendstream`,
    ]
  })
  const kids = Array.from({ length: size }, (_, page) => `${3 + 2 * page} 0 R`).join(' ')
  const shared = '/MediaBox[0 0 612 792]/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>'
  const objects = ['<</Type/Catalog/Pages 2 0 R>>', `<</Type/Pages/Count ${size}/Kids[${kids}]${shared}>>`, ...pages]
  let body = '%PDF-1.4\n'
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`
    body += `${index + 1} 0 obj\n${object}\nendobj\n`
  }
  const end = `trailer<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`
  writeFileSync(join(folder, 'book.pdf'), body + table + end)
}
