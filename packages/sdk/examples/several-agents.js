// A coordinator and two workers, each a process, finish a job over shared memory, although one worker is killed.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { openMemory } from 'cairn-memory'

const scope = 'shop/stocktake'
const skills = { counter: 'Count the stock of an item', pricer: 'Look up the price of an item' }
const [url = mkdtempSync(join(tmpdir(), 'cairn-example-')), name = 'coordinator'] = process.argv.slice(2)
const memory = await openMemory({ url, author: `agent:${name}` })

await (name === 'coordinator' ? coordinate() : work())
await memory.close()
if (process.argv[2] === undefined) rmSync(url, { recursive: true })

async function coordinate() {
  await memory.remember({ scope, text: 'The stock of kettles is 12' })
  await memory.remember({ scope, text: 'The price of a kettle is 30 euros' })
  const workers = Object.keys(skills).map((worker) => fork(fileURLToPath(import.meta.url), [url, worker]))
  const exits = workers.map((worker) => once(worker, 'exit'))
  await until(async () => (await memory.listAgents({ scope })).items.length === workers.length)

  const job = await memory.createTask({ scope, text: 'Value the kettles', agent: name, tokenBudget: 1000 })
  for (const text of ['Count the stock of kettles', 'Look up the price of a kettle']) {
    const { agent } = await memory.route({ scope, query: text })
    await memory.createTask({ scope, text, parent: job.id, agent: agent.name, tokenBudget: 400, maxAttempts: 20 })
  }
  const parts = async () => (await memory.listTasks({ scope, parent: job.id })).items.reverse()
  await until(async () => (await parts()).every(({ stage }) => stage === 'done'))

  let value = 1
  for (const { text, result, attempts } of await parts()) {
    console.log(`${text}: "${result.text}", by ${result.author} at attempt ${attempts}`)
    value *= Number(/\d+/.exec(result.text))
  }
  const { lease } = await memory.claimTask({ scope, task: job.id })
  const { result } = await memory.updateTask({ id: job.id, lease, result: `The kettles are worth ${value} euros` })
  console.log(result.text)

  for (const worker of workers) if (worker.connected) worker.disconnect()
  for (const [index, [, signal]] of (await Promise.all(exits)).entries()) {
    console.log(`The ${Object.keys(skills)[index]} ${signal ? `was killed by ${signal}` : 'went home'}`)
  }
}

async function work() {
  await memory.registerAgent({ scope, card: { name, skills: [{ id: name, name: skills[name] }] } })
  while (process.connected) {
    const { task, lease } = await memory.claimTask({ scope, leaseSeconds: 2 })
    if (!task) {
      await setTimeout(200)
      continue
    }
    if (name === 'counter') process.kill(process.pid, 'SIGKILL')
    // A real worker would ask a model here, and meanwhile renew its lease with updateTask({ id, lease }).
    const { hits } = await memory.recall({ scope, query: task.text, kind: 'fact', limit: 1 })
    await memory.updateTask({ id: task.id, lease, result: hits[0].text, tokensUsed: 150 }).catch((error) => {
      // The lease ran out, and the task has been offered again.
      if (error.code !== 'INVALID_STATE') throw error
    })
  }
}

async function until(isDone) {
  while (!(await isDone())) await setTimeout(200)
}
