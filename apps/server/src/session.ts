import { setMaxListeners } from 'node:events'
import type { Client } from '@cairn/sdk/internal/client'
import type { Command } from 'commander'
import { connectTo } from './open.js'
import { toJson } from './terminal/printable.js'
import { Progress } from './terminal/progress.js'
import { show, type View } from './terminal/show.js'

export interface Session {
  memory: Client
  progress: Progress
  signal: AbortSignal
}

export function urlOf(command: Command): string | undefined {
  return command.optsWithGlobals<{ url?: string }>().url
}

/** Prints a command's output: as it is with `--json`, else for a person. */
export function print<Output>(command: Command, output: Output, view: View<Output>): void {
  if (command.optsWithGlobals().json) process.stdout.write(`${toJson(output)}\n`)
  else show(output, view)
}

/** A program that asks for JSON gets no progress among its errors. A person who watches still does. */
export function progressOf(command: Command, status: string): Progress {
  const progress = new Progress(status)
  if (command.optsWithGlobals().json && !process.stderr.isTTY) progress.end()
  return progress
}

/** Aborts at the first Ctrl-C or SIGTERM, so that work can end cleanly. A second one ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  // An import has many requests under way, and each listens.
  setMaxListeners(0, controller.signal)
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => controller.abort())
  return controller.signal
}

/** Runs `work` on the command's database, showing progress if it takes long. */
export async function withMemory<Result>(
  command: Command,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const progress = progressOf(command, 'Opening the database')
  try {
    const memory = await connectTo(urlOf(command))
    try {
      progress.update(`Running ${command.name()}`)
      progress.whenShown(() => follow(memory, progress))
      return await work({ memory, progress, signal: interruption() })
    } finally {
      await memory.close()
    }
  } finally {
    progress.end()
  }
}

function follow(memory: Session['memory'], progress: Progress): void {
  let embedded = 0
  memory.on('indexed', ({ ids }) => {
    embedded += ids.length
    progress.aside(`${embedded} embedded`)
  })
  // A download draws its own bar on the same line.
  memory.on('downloaded', ({ state }) => progress.pause(state === 'started' || state === 'progress'))
}
