import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cairn bench é-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return folder
}

export const turns = [
  'The ferry leaves at nine every morning',
  'My sister keeps bees on her roof',
  'We painted the kitchen yellow last spring',
  'The bees gave twelve jars of honey',
].map((text, index) => ({ id: `t${index}`, session: `s${index}`, speaker: 'Ana', at: '2025-03-01T09:00:00Z', text }))

export const questions = [
  { question: 'When does the ferry leave?', evidence: ['t0'], category: 'one' },
  { question: 'Who keeps bees?', evidence: ['t1', 't3'], category: 'two' },
]

export const jsonl = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('')

export const history = (name) => ({
  [`${name}.turns.jsonl`]: jsonl(turns),
  [`${name}.questions.jsonl`]: jsonl(questions),
})
