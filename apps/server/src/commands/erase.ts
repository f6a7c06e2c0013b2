import type { Input, Output } from '@cairn/core'
import type { Command } from 'commander'
import { print, type Session, urlOf, withMemory } from '../session.js'
import { confirm } from '../terminal/confirm.js'
import { printable } from '../terminal/printable.js'
import { erase, PREVIEWED, preview } from '../views/erasure.js'

/** Unlike other commands it shows what is at stake before it asks, and first has the hooks' waiting turns delivered. */
export async function runErase(command: Command, input: Input<'erase'>, yes: boolean): Promise<void> {
  const asks = !yes && !input.dryRun
  if (input.dryRun || (asks && process.stdin.isTTY && !command.optsWithGlobals().json)) {
    const { output, texts } = await withMemory(command, (session) => look(session, input))
    print(command, output, (_, page) => preview(output, page, texts))
  }
  if (input.dryRun) return
  if (asks) await confirm(command)

  const [{ Spool }, { stateFolder }] = await Promise.all([import('../hooks/spool.js'), import('../hooks/state.js')])
  const output = await withMemory(command, async ({ memory, signal, progress }) => {
    // Delivered afterwards, they would bring back a session or a person.
    await new Spool(stateFolder(urlOf(command))).deliver(memory)
    const show = (now: unknown): void => {
      const { left } = Object(now)
      progress.update(left === 0 && input.scrub ? 'Scrubbing' : `Erasing: ${left} to go`)
    }
    return memory.request('erase', input, { signal, progress: show })
  })
  print(command, output, erase)
}

async function look(
  { memory, signal }: Session,
  input: Input<'erase'>,
): Promise<{ output: Output<'erase'>; texts: Record<string, string> }> {
  const output = await memory.request('erase', { ...input, dryRun: true }, { signal })
  // Another's private memory is erased, but not shown.
  const read = await Promise.allSettled(output.ids.slice(0, PREVIEWED).map((id) => memory.request('get', { id })))
  const texts = read.flatMap((each) => ('value' in each ? [[each.value.id, each.value.text] as const] : []))
  return { output, texts: printable(Object.fromEntries(texts)) }
}
