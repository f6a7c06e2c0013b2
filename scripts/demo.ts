// What `npm start` shows: the real CLI on a short conversation, in a database that is then thrown away.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Output } from '@cairn/core'
import { styleFor } from '../apps/server/src/terminal/style.js'
import { root } from './fingerprint.js'

const { bold, dim } = styleFor(process.stdout)
const folder = mkdtempSync(join(tmpdir(), 'cairn-demo-'))
const scope = ['--scope', 'walk']

function cairn(args: string[], stdout: 'inherit' | 'pipe'): string {
  const ran = spawnSync(process.execPath, ['dist/cairn.js', ...args], {
    cwd: root,
    env: { ...process.env, CAIRN_URL: folder },
    stdio: ['ignore', stdout, 'inherit'],
    encoding: 'utf8',
  })
  if (ran.status !== 0) throw new Error(`The example stopped at: cairn ${args.join(' ')}`)
  return ran.stdout
}

function show(caption: string, ...args: string[]): void {
  const typed = args.map((word) => (word.includes(' ') ? `"${word}"` : word))
  console.log(`\n${dim(`# ${caption}`)}\n${bold(`$ cairn ${typed.join(' ')}`)}`)
  cairn(args, 'inherit')
}

function recall(caption: string, query: string): void {
  show(caption, 'recall', query, ...scope, '--limit', '2')
}

function tour(): void {
  show('Record a conversation, word for word.', 'import', 'scripts/demo.turns.jsonl', ...scope)
  show('Wait for the local model to embed it.', 'settle')

  const { embedders }: Output<'stats'> = JSON.parse(cairn(['stats', '--json'], 'pipe'))
  const byMeaning = embedders.some(({ embedded }) => embedded > 0)
  if (!byMeaning) console.log('\nNo embedding model is to be had here, so this example runs by keyword only.')

  recall('Ask a question.', 'What is the confirmation code for the guest house?')
  recall('Name a speaker and a date.', 'What did Marta say about the budget in March 2025?')
  const unrelated = 'This question shares no word with its answer'
  recall(byMeaning ? `${unrelated}.` : `${unrelated}, so keywords alone miss it.`, 'Does anyone have a food allergy?')
  show('Pack cited memories for a prompt.', 'context', 'When and how do we leave?', ...scope, '--max-tokens', '250')
  show('Check that nothing was altered.', 'verify')
  console.log('\nNow try your own: npm start -- remember "Ana is allergic to peanuts", or npm start -- --help')
}

// Ctrl-C ends the running command, and the clean-up below still runs.
process.on('SIGINT', () => {})
try {
  tour()
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
} finally {
  cairn(['stop'], 'pipe')
  rmSync(folder, { recursive: true, force: true })
}
