// The process that the fault suite kills. It says what it is about to write, and what has been acknowledged.
import { writeSync } from 'node:fs'
import { hashingEmbedder } from '@cairn/llm/testing'
import { migrate, openMemory } from '@cairn/sdk'
import { type Report, SCOPE, type Task, turnOf } from './protocol.js'

const task: Task = JSON.parse(process.argv[2] ?? '')
const { url, round, phase } = task

/** Written at once: what is buffered would die with the process. */
function report(line: Report): void {
  writeSync(1, `${JSON.stringify(line)}\n`)
}

const opening = phase === 'creation' || phase === 'migration'
if (opening) report({ ready: true })
if (phase === 'migration') await migrate({ url })
const memory = await openMemory({ url, embedder: hashingEmbedder(), worker: phase !== 'embedding' })

async function write(name: string, turns: number): Promise<void> {
  report({ trying: name, turns })
  await memory.capture({ scope: SCOPE, session: name, turns: turnOf(name, turns), requestId: name })
  report({ acknowledged: name })
}

if (phase === 'embedding') await write(`${round}-backlog`, 600)
if (!opening) report({ ready: true })

if (phase === 'import') await memory.import({ paths: String(task.file), scope: `${SCOPE}/imported` })
if (phase === 'embedding') await memory.settle()
if (phase === 'write') {
  await Promise.all(
    [1, 2, 3].map(async (writer) => {
      for (let n = 0; n < 40; n++) await write(`${round}-${writer}-${n}`, writer)
    }),
  )
} else await write(`${round}-last`, 1)
report({ finished: true })
await memory.close()
