import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { mkdtemp, rm, stat } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Cairn } from '@cairn/sdk'
import type { Part } from '../bench.js'
import { withCairn } from '../cairn.js'
import { count, note, times, verdict } from '../report.js'
import { loaded, standIn } from '../speed/loaded.js'
import { node } from '../speed/processes.js'
import { elapsed } from '../speed/timing.js'
import type { BackupCost, BackupTask } from './backup-probe.js'
import { killRepeatedly } from './kills.js'
import { phases } from './protocol.js'

const { resolve } = createRequire(import.meta.url)

/** 200 `kill -9`s, shared among the databases. A round that loses or repeats a write ends the run. */
export const kills: Part = async function* ({ databases, sized }) {
  const seed = Number(process.env.CAIRN_FAULT_SEED ?? 1)
  const rows: string[][] = []
  for (const backend of databases.backends) {
    note(`Killing writers (${backend}, seed ${seed})`)
    const { acknowledged, retried, ...tally } = await killRepeatedly({
      victim: resolve('#victim'),
      seed,
      kills: Math.max(phases.length, Math.ceil(sized(200) / databases.backends.length)),
      emptyDatabase: () => databases.empty(backend, 'kills'),
    })
    rows.push([backend, ...[...phases.map((phase) => tally.kills[phase]), acknowledged, retried].map(count)])
  }
  yield {
    title: `Kills survived, by phase (seed ${seed})`,
    columns: ['Database', ...phases, 'Writes acknowledged', 'Cut off and retried'],
    rows,
  }
}

export const verifying: Part = async function* (bench) {
  const turns = bench.sized(100_000)
  const rows: string[][] = []
  for (const backend of bench.databases.backends) {
    const url = await loaded(bench, backend, turns, standIn)
    const rate = await withCairn({ url, embedder: standIn }, async (memory) => {
      const ms = await elapsed(async () => assert.equal((await memory.verify()).ok, true))
      return (1000 * turns) / ms
    })
    rows.push([backend, count(rate), backend === 'server' ? verdict('10,000', rate >= 10_000) : ''])
  }
  yield { title: `\`verify\` of ${count(turns)} entries`, columns: ['Database', 'Entries/s', 'Aim'], rows }
}

/** How much concurrent writers of one tenant gain by sharing commits. */
export const writers: Part = async function* ({ databases }) {
  const rows: string[][] = []
  for (const backend of databases.backends) {
    await withCairn({ url: await databases.empty(backend, 'writers'), embedder: 'none' }, async (memory) => {
      await writeRate(memory, 'warm-up', 8, 20)
      const [one, many] = [await writeRate(memory, 'one', 1, 300), await writeRate(memory, 'many', 64, 30)]
      rows.push([backend, count(one), count(many), times(many / one), verdict('5×', many >= 5 * one)])
    })
  }
  yield { title: '`remember`, writes/s', columns: ['Database', 'One writer', '64 writers', 'Gain', 'Aim'], rows }
}

async function writeRate(memory: Cairn, scope: string, writerCount: number, each: number): Promise<number> {
  const write = async (_: unknown, writer: number): Promise<void> => {
    for (let n = 0; n < each; n++) await memory.remember({ scope, text: `Writer ${writer} has finished task ${n}` })
  }
  return (1000 * writerCount * each) / (await elapsed(() => Promise.all(Array.from({ length: writerCount }, write))))
}

const TURN_BYTES = 50_000

/** Backs up 500 MB of turns, and restores them into an empty database. */
export const backup: Part = async function* ({ databases, sized }) {
  const turns = sized(500_000_000 / TURN_BYTES)
  const folder = await mkdtemp(join(tmpdir(), 'cairn-bench-'))
  const run = async (task: BackupTask): Promise<BackupCost> =>
    JSON.parse(await node(resolve('#backup-probe'), JSON.stringify(task)))
  const summary = (url: string): Promise<unknown> =>
    withCairn({ url, embedder: 'none' }, async (memory) => [await memory.heads(), await memory.stats()])
  const rows: string[][] = []
  try {
    for (const backend of databases.backends) {
      note(`Backing up and restoring ${count((turns * TURN_BYTES) / 1e6)} MB (${backend})`)
      const [from, to] = [await databases.empty(backend, 'backup-from'), await databases.empty(backend, 'backup-to')]
      await withCairn({ url: from, embedder: 'none' }, (memory) => fill(memory, turns))
      const path = join(folder, `${backend}.cairn`)
      for (const [operation, url] of [
        ['backup', from],
        ['restore', to],
      ] as const) {
        const { ms, openBytes, peakBytes } = await run({ url, path, operation })
        const sizes = [(await stat(path)).size, openBytes, peakBytes].map((bytes) => `${count(bytes / 1e6)} MB`)
        rows.push([backend, operation, `${count(ms / 1000)} s`, ...sizes])
      }
      assert.deepEqual(await summary(to), await summary(from))
    }
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
  yield {
    title: `Backup and restore of ${count((turns * TURN_BYTES) / 1e6)} MB, to the same counts and heads`,
    columns: ['Database', 'Operation', 'Time', 'File', 'Memory when open', 'Peak memory'],
    rows,
  }
}

/** The bulk is random metadata, which neither compresses away nor has to be indexed as words. */
async function fill(memory: Cairn, turns: number): Promise<void> {
  for (let start = 0; start < turns; start += 100) {
    const batch = Array.from({ length: Math.min(100, turns - start) }, (_, n) => ({
      speaker: 'Ana',
      text: `Attachment ${start + n}`,
      metadata: { data: randomBytes(TURN_BYTES / 2).toString('hex') },
    }))
    await memory.capture({ scope: `tenant-${start % 300}`, session: `${start}`, turns: batch })
  }
}
