import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { hashingEmbedder } from '@cairn/llm/testing'
import type { Cairn } from '@cairn/sdk'
import { withCairn } from '../cairn.js'
import { type Phase, phases, type Report, SCOPE, type Task, turnOf } from './protocol.js'
import { unmigrate } from './unmigrate.js'

const IMPORTED_TURNS = 400
/** A first guess at how long a phase takes. Each round then corrects it, so that kills land all over the phase. */
const FIRST_SPAN_MS = 1500

export interface Trial {
  /** The built `victim.ts`. */
  victim: string
  seed: number
  kills: number
  /** The URL of a database with nothing in it. */
  emptyDatabase(): Promise<string>
}

export interface Tally {
  /** Those that came before the phase had ended. */
  kills: Record<Phase, number>
  acknowledged: number
  /** Writes that were cut off, and then repeated under their request ids. */
  retried: number
}

/** Kills a writer at seeded moments of each phase in turn. Throws at the first round that loses or repeats anything. */
export async function killRepeatedly({ victim, seed, kills, emptyDatabase }: Trial): Promise<Tally> {
  const random = seeded(seed)
  const tally: Tally = {
    kills: { creation: 0, migration: 0, write: 0, import: 0, embedding: 0 },
    acknowledged: 0,
    retried: 0,
  }
  const spans = new Map<Phase, number>()
  const folder = await mkdtemp(join(tmpdir(), 'cairn-faults-'))
  let url = ''
  let expected = new Map<string, number>()
  try {
    for (let round = 0, done = 0; done < kills; round++) {
      const phase = phases[done % phases.length] as Phase
      if (phase === 'creation') [url, expected] = [await emptyDatabase(), new Map()]
      if (phase === 'migration') await unmigrate(url)
      const file = phase === 'import' ? await fileToImport(folder, round) : undefined

      const span = spans.get(phase) ?? FIRST_SPAN_MS
      const { reports, took } = await runVictim(victim, { url, round, phase, file }, random() * span)
      spans.set(phase, took ?? span * 1.1)
      if (took === undefined) [tally.kills[phase], done] = [tally.kills[phase] + 1, done + 1]

      await withCairn({ url, embedder: hashingEmbedder(), worker: false }, (memory) =>
        recover(memory, reports, file),
      ).catch((cause: unknown) =>
        Promise.reject(new Error(`Round ${round} (${phase}) of seed ${seed} failed.`, { cause })),
      )
    }
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
  return tally

  async function recover(memory: Cairn, reports: Report[], file: string | undefined): Promise<void> {
    const acknowledged = new Set(reports.map((report) => report.acknowledged))
    const held = await sessionsIn(memory)
    for (const { trying: name, turns = 0 } of reports) {
      if (name === undefined) continue
      expected.set(name, turns)
      tally[acknowledged.has(name) ? 'acknowledged' : 'retried'] += 1
      if (acknowledged.has(name) || held.has(name)) assert.equal(held.get(name), turns, `the turns of ${name}`)
      if (acknowledged.has(name)) continue
      await memory.capture({ scope: SCOPE, session: name, turns: turnOf(name, turns), requestId: name })
    }
    if (file) {
      await memory.import({ paths: file, scope: `${SCOPE}/imported` })
      for (let session = 0; session < IMPORTED_TURNS / 20; session++) expected.set(`${file}-${session}`, 20)
    }
    assert.deepEqual(await sessionsIn(memory), expected)
    assert.deepEqual((await memory.verify()).problems, [])
    assert.deepEqual(await memory.settle(), { queued: 0, failed: 0 })
    const { memories, embedders } = await memory.stats()
    assert.equal(embedders[0]?.embedded ?? 0, memories)
  }
}

/** `took` is how long the phase lasted, if it ended before the kill was due. */
async function runVictim(
  victim: string,
  task: Task,
  killAfterMs: number,
): Promise<{ reports: Report[]; took?: number }> {
  const child = spawn(process.execPath, [victim, JSON.stringify(task)], { stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(child, 'close')
  const reports: Report[] = []
  let [began, took, timer]: [number, number?, NodeJS.Timeout?] = [0]
  for await (const line of createInterface({ input: child.stdout })) {
    const report: Report = JSON.parse(line)
    reports.push(report)
    if (report.ready) [began, timer] = [performance.now(), setTimeout(() => child.kill('SIGKILL'), killAfterMs)]
    if (report.finished) took = performance.now() - began
  }
  clearTimeout(timer)
  const [status, signal] = await closed
  assert.ok(status === 0 || signal === 'SIGKILL', `the writer failed by itself, with ${signal ?? status}`)
  return { reports, took }
}

async function sessionsIn(memory: Cairn): Promise<Map<string, number>> {
  const counts = new Map<string, number>()
  for (const { session = '' } of (await memory.list({ scope: `${SCOPE}/**`, limit: 10_000 })).items) {
    counts.set(session, (counts.get(session) ?? 0) + 1)
  }
  return counts
}

async function fileToImport(folder: string, round: number): Promise<string> {
  const file = join(folder, `${round}.jsonl`)
  const lines = turnOf('imported', IMPORTED_TURNS).map((turn, id) => ({
    ...turn,
    id,
    session: `${file}-${Math.floor(id / 20)}`,
  }))
  await writeFile(file, lines.map((line) => JSON.stringify(line)).join('\n'))
  return file
}

/** Numbers from 0 to 1, by a linear congruential generator. */
function seeded(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
}
