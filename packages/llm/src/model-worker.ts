// The entry point of the process that runs a local model. `ModelProcess` starts it.
import { embed, type Model, rerank } from './worker/inference.js'
import type { FromWorker, ModelSetup, Result, Stage, Task, ToWorker } from './worker/protocol.js'
import { loadRuntime, openSession } from './worker/runtime.js'
import { Scheduler, type Steps } from './worker/scheduler.js'
import { loadTokenizer } from './worker/tokenizer.js'

const setup: ModelSetup = JSON.parse(process.argv[2] ?? '')
const scheduler = new Scheduler<Result>()
let stage: Stage = 'runtime'
let model: Promise<Model> | undefined

async function loadModel(): Promise<Model> {
  const runtime = loadRuntime()
  stage = 'load'
  const tokenizer = loadTokenizer(setup)
  const run = await openSession(runtime, setup)
  stage = 'run'
  return { ...tokenizer, maxLength: Math.min(tokenizer.maxLength, setup.window), run }
}

async function* perform(task: Task): Steps<Result> {
  model ??= loadModel()
  if (task.type === 'embed') return yield* embed(await model, task.texts)
  return yield* rerank(await model, task.query, task.texts)
}

function reply(message: FromWorker): void {
  // A send fails only when the parent has gone, and 'disconnect' deals with that.
  process.send?.(message, undefined, undefined, () => {})
}

process.on('message', (message: ToWorker) => {
  if (message.type === 'cancel') return scheduler.cancel(message.id)
  const { id, task } = message
  scheduler.add(id, {
    steps: perform(task),
    urgent: task.type === 'rerank' || task.urgent,
    size: task.texts.reduce((sum, text) => sum + text.length + 1, 0),
    resolve: (result) => reply({ type: 'done', id, result }),
    reject: (error) =>
      reply({ type: 'failed', id, stage, reason: error instanceof Error ? error.message : `${error}` }),
  })
})

// We live exactly as long as the parent. Ctrl-C and service managers signal the whole process group, and the
// parent may still need us while it winds down.
process.on('disconnect', () => process.exit())
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {})
