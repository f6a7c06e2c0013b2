import { spawn } from 'node:child_process'
import { CairnError } from '@cairn/core/internal/errors'
import { connectTo } from '../open.js'
import { readStdin } from '../terminal/stdin.js'
import { writeError } from '../terminal/write-error.js'
import { whenNeeded } from '../when-needed.js'
import { before, finish, LATE, secondsIn } from './deadline.js'
import { deadlines, parseEvent } from './event.js'
import { respond } from './respond.js'
import { Spool } from './spool.js'
import { filesIn, stateFolder, stateRoot } from './state.js'

const STDIN_SECONDS = 3
const FLUSH_SECONDS = 30

/** Answers the event on stdin. Whatever happens, the process ends with 0 by the event's deadline. */
export async function runHook({ url, scope }: { url?: string; scope?: string }): Promise<never> {
  process.on('uncaughtException', (error) => {
    writeError(error)
    process.exit(0)
  })
  const json = process.stdin.isTTY ? LATE : await before(STDIN_SECONDS, readStdin())
  const event = parseEvent(json === LATE ? '' : json)
  if (!event) return finish()

  const seconds = secondsIn('CAIRN_HOOK_SECONDS') ?? deadlines[event.name]
  const state = stateFolder(url)
  const output: { hookSpecificOutput?: object; systemMessage?: string } = {}
  const show = (additionalContext: string) => {
    if (additionalContext) output.hookSpecificOutput = { hookEventName: event.name, additionalContext }
  }
  try {
    const outcome = await before(
      seconds,
      respond(event, { state, memory: whenNeeded(() => connectTo(url)), scope, seconds, show }),
    )
    if (outcome === LATE) {
      if (event.name !== 'UserPromptSubmit') flushInBackground(url)
      const hint = 'New turns are kept until it does. If this goes on, run cairn doctor.'
      throw new CairnError('DATABASE_UNREACHABLE', `The database did not answer within ${seconds} s.`, hint)
    }
  } catch (thrown) {
    writeError(thrown)
    // The client hides stderr. Once a conversation is often enough to say that memory is away.
    const { message, hint } = CairnError.from(thrown)
    if (event.name === 'SessionStart' && !output.hookSpecificOutput) output.systemMessage = `Cairn: ${message} ${hint}`
  }
  return finish(Object.keys(output).length > 0 ? `${JSON.stringify(output)}\n` : '')
}

/** Records what is unread and delivers what waits; with `all`, also what waits for other databases. */
export async function flush({ url, all }: { url?: string; all?: boolean }): Promise<{ waiting: number }> {
  const { catchUp } = await import('./record.js')
  const memory = whenNeeded(() => connectTo(url))
  const states = all ? filesIn(stateRoot()) : [stateFolder(url)]
  const work = async () => {
    for (const state of states) {
      await catchUp({ state, memory })
      await new Spool(state).deliver(memory)
    }
  }
  await before(secondsIn('CAIRN_HOOK_SECONDS') ?? Number.POSITIVE_INFINITY, work()).catch(writeError)
  return { waiting: states.reduce((sum, state) => sum + new Spool(state).turns, 0) }
}

/** A database that is still starting gets its turns from a process that the editor does not wait for. */
function flushInBackground(url: string | undefined): void {
  const seconds = Math.min(FLUSH_SECONDS, secondsIn('CAIRN_IDLE_SECONDS') ?? FLUSH_SECONDS)
  const env = { ...process.env, ...(url && { CAIRN_URL: url }), CAIRN_HOOK_SECONDS: String(seconds) }
  const options = { env, stdio: 'ignore', detached: true, windowsHide: true } as const
  spawn(process.execPath, [String(process.argv[1]), 'hook', '--flush'], options).on('error', writeError)
}
