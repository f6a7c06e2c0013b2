import { isAbsolute, relative } from 'node:path'
import type { Requester } from '@cairn/core'
import { type Project, projectOf } from '../project/project.js'
import { writeError } from '../terminal/write-error.js'
import { briefing } from './briefing.js'
import { Conversation, type Source } from './conversation.js'
import { before } from './deadline.js'
import type { HookEvent } from './event.js'
import type { Pack } from './pack.js'
import type { Destination } from './record.js'
import { relevant } from './relevant.js'
import { Spool } from './spool.js'

export interface Hook extends Destination {
  /** In place of the project's. */
  scope?: string
  seconds: number
  /** Gives the model context. It is shown even if the hook then runs out of time. */
  show(text: string): void
}

/** Only a prompt is in a hurry, and it records nothing. */
const recorder = () => import('./record.js')

/** Does what an event calls for, and delivers any turns that wait. */
export async function respond(event: HookEvent, hook: Hook): Promise<void> {
  const { state, memory } = hook
  const folder = folderOf(event)
  const project = projectOf(folder)
  const scope = hook.scope ?? project.scope
  const conversation = new Conversation(state, event.session)
  const source: Source = { session: event.session, transcript: event.transcript ?? '', folder, scope }
  const spool = new Spool(state)
  const show = (pack: Pack) => {
    conversation.markShown(pack.ids)
    hook.show(pack.text)
  }

  const { CLAUDE_PROJECT_DIR: start } = process.env
  if (project.excludedBy || (start && projectOf(start).excludedBy)) {
    if (conversation.isOpen || conversation.cursor) await (await recorder()).passOver(state, source)
    return
  }
  if (event.transcript && event.name !== 'SessionStart') conversation.markOpen(source)

  if (event.name === 'SessionStart') {
    if (event.source === 'compact' || event.source === 'clear') conversation.markEmptied()
    const backlog = (async () => {
      await (await recorder()).catchUp(hook)
      await spool.deliver(memory)
      if (!hook.scope) await followRemote(memory, project)
    })().catch(writeError)
    // The briefing is better for the backlog, but does not wait for all of a long one.
    await before(hook.seconds / 2, backlog)
    show(await briefing(memory, scope, conversation.isNew()))
    return backlog
  }
  if (event.name === 'UserPromptSubmit') {
    show(await relevant(memory, scope, event.prompt ?? '', conversation.isNew()))
  } else {
    await (await recorder()).record(hook, source, event.reply)
    if (event.name === 'SessionEnd') await (await recorder()).end(hook, source)
    if (!hook.scope && spool.turns > 0) await followRemote(memory, project).catch(writeError)
  }
  await spool.deliver(memory)
}

/** With no repository to say where the project starts, an agent that steps into a subfolder is still in it. */
export function folderOf({ folder = process.cwd() }: Pick<HookEvent, 'folder'>): string {
  const { CLAUDE_PROJECT_DIR: start } = process.env
  if (!start) return folder
  const path = relative(start, folder)
  if (path.startsWith('..') || isAbsolute(path)) return folder
  const { isRepository, excludedBy } = projectOf(folder)
  return isRepository || excludedBy ? folder : start
}

/** A repository is known by its path until it gets a remote. What it learned until then goes with it. */
async function followRemote(memory: Requester, { scope, formerScope }: Project): Promise<void> {
  if (!formerScope) return
  const { items } = await memory.request('scopes', { scope: formerScope })
  if (items.some(({ total }) => total > 0)) await memory.request('move', { from: formerScope, to: scope })
}
