import { once } from 'node:events'
import type { Command } from 'commander'
import { addCommand } from '../help.js'
import { optionsFor } from '../open.js'
import { interruption, urlOf } from '../session.js'
import { writeError } from '../terminal/write-error.js'
import { count } from '../views/layout.js'

const HOUR_MS = 3_600_000

export function addWorker(program: Command): void {
  const summary = 'Do background work, such as embedding, until stopped'
  const command = addCommand(program, 'worker', summary, 'cairn worker --url postgres://localhost/memory')

  command.action(async () => {
    const interrupted = once(interruption(), 'abort')
    const { openMemory } = await import('@cairn/sdk')
    const memory = await openMemory({ ...(await optionsFor(urlOf(command))), worker: true, onError: writeError })
    memory.on('indexed', ({ ids }) => console.error(`Embedded ${count(ids.length, 'memory', 'memories')}.`))
    console.error('Waiting for work. Ctrl-C stops.')

    // An idle memory does not keep its process alive.
    const alive = setInterval(() => {}, HOUR_MS)
    await interrupted
    clearInterval(alive)
    await memory.close()
  })
}
