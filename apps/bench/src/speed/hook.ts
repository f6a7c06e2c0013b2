import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { stopOwner } from '@cairn/sdk'
import type { Part } from '../bench.js'
import { withCairn } from '../cairn.js'
import { queriesOf } from '../data/corpus.js'
import { count, ms, verdict } from '../report.js'
import { loaded, recaller, SCOPE } from './loaded.js'
import { node } from './processes.js'
import { sideBySide } from './timing.js'

// From apps/bench/dist to the bundle that users install.
const BIN = fileURLToPath(new URL('../../../dist/cairn.js', import.meta.url))

/** What a prompt waits for in Claude Code, once the folder's background owner is up. */
export const hook: Part = async function* (bench) {
  const turns = bench.sized(10_000)
  const url = await loaded(bench, 'embedded', turns, await bench.embedder())
  const queries = queriesOf(bench.source, 50)
  const { recall } = await withCairn({ url, embedder: 'local' }, (memory) =>
    sideBySide(queries, { recall: recaller(memory) }),
  )
  const home = mkdtempSync(join(tmpdir(), 'cairn-bench-'))
  const args = [BIN, 'hook', '--url', url, '--scope', SCOPE]
  const env = { ...process.env, HOME: home, XDG_DATA_HOME: home, LOCALAPPDATA: home, CAIRN_HOOK_SECONDS: '60' }

  async function prompt(prompt: string): Promise<void> {
    const running = promisify(execFile)(process.execPath, args, { env })
    const event = { session_id: crypto.randomUUID(), transcript_path: join(home, 'none.jsonl'), cwd: process.cwd() }
    running.child.stdin?.end(JSON.stringify({ ...event, hook_event_name: 'UserPromptSubmit', prompt }))
    // A hook that fails exits 0 too, and sooner.
    const { stderr } = await running
    if (stderr) throw new Error(stderr)
  }

  try {
    // Started from here, the owner finds the model in the user's own cache.
    await node(BIN, 'recall', 'start', '--url', url, '--scope', SCOPE)
    const { warm, bare } = await sideBySide(queries, { warm: prompt, bare: () => node('-e', '0') })
    const allowed = 3 * bare.p50 + recall.p50
    yield {
      title: `A warm prompt hook: p50, ${count(turns)} turns, the real model`,
      columns: ['`cairn hook`', '`node -e 0`', 'The recall itself', 'Aim: 3 × Node + the recall'],
      rows: [[ms(warm.p50), ms(bare.p50), ms(recall.p50), verdict(ms(allowed), warm.p50 <= allowed)]],
    }
  } finally {
    await stopOwner({ url })
    rmSync(home, { recursive: true, force: true })
  }
}
