import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { CairnError, createBus } from '@cairn/core'
import { onTestFinished } from 'vitest'
import { importFiles } from './import/import-files.js'

/** Writes files into a folder that goes with the test, and returns the folder. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cairn-ingest-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

export const fileWith = (content, name = 'chat.jsonl') => join(folderWith({ [name]: content }), name)

export const jsonl = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('')

/** A bare bus whose `capture` keeps turns in a list, by the ledger's rules for keys. */
export function recordingBus(options) {
  const bus = createBus(options)
  const held = new Map()
  const stored = []
  bus.handle('capture', async ({ scope, session, turns }) => {
    await new Promise((resolve) => setImmediate(resolve))
    const fresh = new Map()
    const conflicts = turns.flatMap((turn, index) => {
      const key = JSON.stringify([scope, session, turn.key])
      const holder = held.get(key) ?? fresh.get(key)
      if (!holder) fresh.set(key, { session, ...turn })
      return holder && holder.text !== turn.text ? [index] : []
    })
    if (conflicts.length > 0) throw new CairnError('KEY_CONFLICT', 'Taken.', '', { details: { turns: conflicts } })
    for (const [key, turn] of fresh) {
      held.set(key, turn)
      stored.push(turn)
    }
    return { ids: [], added: fresh.size, skipped: turns.length - fresh.size }
  })
  const claims = []
  bus.handle('list', () => ({ items: [], cursor: null }))
  bus.handle('remember', ({ scope, requestId, ...claim }) => {
    return { id: `m${claims.push(claim)}`, status: 'active', recordedAt: new Date().toISOString() }
  })
  return { bus, stored, claims }
}

/** Imports one file, and gives what came of it. `said` has each turn as "speaker: text". */
export async function imported(content, input = {}) {
  const { bus, stored, claims } = recordingBus()
  const { problems } = await importFiles(bus, { paths: fileWith(content), ...input })
  return { problems, stored, claims, said: stored.map(({ speaker, text }) => `${speaker}: ${text}`) }
}
