import type { Requester } from '@cairn/core'
import { workingKinds } from '@cairn/core/internal/kinds'
import { connectTo } from '../open.js'
import { projectOf, scopesSeenFrom } from '../project/project.js'
import { printableLine } from '../terminal/printable.js'
import { readStdin } from '../terminal/stdin.js'
import { count } from '../views/layout.js'
import { whenNeeded } from '../when-needed.js'
import { before, LATE, secondsIn } from './deadline.js'
import { objectIn } from './event.js'
import { folderOf } from './respond.js'
import { Spool } from './spool.js'
import { stateFolder } from './state.js'

const STDIN_SECONDS = 0.5
const SECONDS = 2

interface Held {
  /** In the project's scope and those above it. */
  memories: number
  unindexed: number
  candidates: number
}

export interface Status extends Partial<Held> {
  project: string
  scope: string
  state: 'ready' | 'away' | 'excluded'
  /** Turns that wait on disk for the database. */
  spooled: number
}

/** What is held and pending for the folder that the client names on stdin, or else for this one. */
export async function statusOf(options: { url?: string; scope?: string }): Promise<Status> {
  const json = process.stdin.isTTY ? LATE : await before(STDIN_SECONDS, readStdin()).catch(() => '')
  const { cwd, workspace } = objectIn(json === LATE ? '' : json)
  const named = [Object(workspace).current_dir, cwd].find((each) => typeof each === 'string')
  const project = projectOf(folderOf({ folder: named }))
  const { url, scope = project.scope } = options
  const known = { project: options.scope ?? project.name, scope, spooled: new Spool(stateFolder(url)).turns }
  if (project.excludedBy) return { ...known, state: 'excluded' }

  const seconds = secondsIn('CAIRN_HOOK_SECONDS') ?? SECONDS
  const held = await before(
    seconds,
    heldIn(
      whenNeeded(() => connectTo(url)),
      scope,
    ),
  ).catch(() => LATE)
  return typeof held === 'symbol' ? { ...known, state: 'away' } : { ...known, state: 'ready', ...held }
}

async function heldIn(memory: Requester, scope: string): Promise<Held> {
  const held = { memories: 0, unindexed: 0, candidates: 0 }
  for (const each of scopesSeenFrom(scope)) {
    const { byKind, embedders, byStatus } = await memory.request('stats', { scope: each })
    for (const [kind, amount] of Object.entries(byKind)) if (!workingKinds.includes(kind)) held.memories += amount
    held.unindexed += embedders.find(({ primary }) => primary)?.pending ?? 0
    held.candidates += byStatus.candidate ?? 0
  }
  return held
}

export function statusLine({ project, state, memories = 0, unindexed = 0, candidates, spooled }: Status): string {
  const pending = spooled + unindexed
  const parts = [
    `Cairn ${project}`,
    { ready: count(memories, 'memory', 'memories'), away: 'database away', excluded: 'excluded' }[state],
    pending > 0 && `${pending} pending`,
    candidates && `${candidates} to review`,
  ]
  return printableLine(parts.filter(Boolean).join(' · '))
}
