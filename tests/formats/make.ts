// Saves what this Cairn stores, for every later one to open. Run it once for a release that stores anything new:
//
//   node --import tsx tests/formats/make.ts FOLDER URL_OF_AN_EMPTY_DATABASE
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hashingEmbedder } from '@cairn/llm/testing'
import { openMemory } from '@cairn/sdk'
import { fill, llm } from './fill.js'

const [folder, url] = process.argv.slice(2)
const masterKey = Buffer.alloc(32, 'only for tests').toString('base64')
const checkpoints = { folder: mkdtempSync(join(tmpdir(), 'cairn-format-')) }
const options = { url, embedder: hashingEmbedder({ dimensions: 8 }), llm, checkpoints, worker: false }

function dump(name) {
  const script = execFileSync('pg_dump', [url, '--inserts', '--no-owner', '--no-privileges'], { encoding: 'utf8' })
  // Without its comments, and what only psql or one version of Postgres takes.
  const plain = script.replace(/^(--.*|\\(un)?restrict .*|SET (?!check_function_bodies).*)\n/gm, '')
  writeFileSync(join(folder, name), plain.replace(/\n{2,}(?=[A-Z]{3})/g, '\n').trim())
}

// A folder that exists belongs to a release.
mkdirSync(folder)
const memory = await openMemory(options)
const known = await fill(memory)
const { publicKey } = await memory.checkpoint()
await memory.export({ path: join(folder, 'export.jsonl') })
await memory.backup({ path: join(folder, 'backup.gz') })
const status = ['active', 'candidate', 'rejected', 'superseded', 'archived', 'trashed']
const { items: memories } = await memory.list({ scope: 'acme/**', status, structural: true, limit: 1000 })
const { items: heads } = await memory.heads()
await memory.close()
dump('database.sql')

const encrypted = await openMemory({ ...options, encryption: { key: masterKey } })
await encrypted.encrypt()
await encrypted.close()
dump('encrypted.sql')

writeFileSync(join(folder, 'checkpoints.jsonl'), readFileSync(join(checkpoints.folder, 'checkpoints.jsonl')))
writeFileSync(
  join(folder, 'expected.jsonl'),
  [{ ...known, masterKey, publicKey, heads }, ...memories].map((line) => `${JSON.stringify(line)}\n`).join(''),
)
