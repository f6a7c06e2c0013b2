import type { Memory } from '@cairn/core'
import { CairnError } from '@cairn/core/internal/errors'
import type { Command } from 'commander'
import { type Session, withMemory } from '../session.js'
import { printableLine } from '../terminal/printable.js'
import { show } from '../terminal/show.js'
import { count } from '../views/layout.js'
import { type CandidateFile, candidateView } from '../views/reflection.js'

type Client = Session['memory']

const QUESTION = '[a]pprove, [r]eject, [s]kip or [q]uit? A reason may follow the letter. '
const ANSWER = /^(?:(a|approve|y|yes)|(r|reject|n|no)|(s|skip|)|(q|quit))(?:\s+(.+))?$/i
const MOST_SOURCES = 3

/** With no arguments, `cairn review` goes through the candidates with a person. */
export function allowSitting(command: Command): void {
  for (const argument of command.registeredArguments) argument.argOptional()
  command.option('--scope <value>', 'With no arguments: go through the candidates of this scope (default: all)')
}

export async function reviewInTurn(command: Command, scope: string | undefined): Promise<void> {
  if (command.args.length > 0) command.error("missing required argument 'verdict'")
  if (command.optsWithGlobals().json) command.error('With --json, review needs <id> and <verdict>')
  const { createInterface } = await import('node:readline')
  const tally = { approve: 0, reject: 0, skip: 0 }

  await withMemory(command, async ({ memory, progress, signal }) => {
    const candidates = await candidatesIn(memory, scope)
    progress.end()
    if (candidates.length === 0) return void process.stdout.write('Nothing waits for review.\n')
    const prompt = createInterface({ input: process.stdin, output: process.stderr, prompt: QUESTION, signal })
    const lines = prompt[Symbol.asyncIterator]()
    let isOpen = true
    prompt.once('close', () => {
      isOpen = false
    })

    /** Nothing, if the person is done. */
    async function ask(): Promise<{ choice: keyof typeof tally; reason?: string } | undefined> {
      for (;;) {
        if (isOpen) prompt.prompt()
        const { value, done } = await lines.next()
        if (isOpen && !process.stdin.isTTY) process.stderr.write('\n')
        const [answer, approve, reject, , quit, reason] = ANSWER.exec(String(value).trim()) ?? []
        if (done || quit) return undefined
        if (answer !== undefined) return { choice: approve ? 'approve' : reject ? 'reject' : 'skip', reason }
      }
    }

    try {
      for (const [index, { id }] of candidates.entries()) {
        const file = await fileOn(memory, id).catch(unlessGone)
        if (!file) continue
        show({ ...file, place: `${index + 1} of ${candidates.length}` }, candidateView)
        const answer = await ask()
        if (!answer) break
        const { choice, reason } = answer
        const done = choice === 'skip' || (await memory.request('review', { id, verdict: choice, reason }).catch(noted))
        if (done) tally[choice] += 1
      }
    } finally {
      prompt.close()
    }
    const left = count((await candidatesIn(memory, scope)).length, 'candidate')
    process.stdout.write(`\nApproved ${tally.approve} and rejected ${tally.reject}; ${left} left.\n`)
  })
}

/** Oldest first. */
async function candidatesIn(memory: Client, scope: string | undefined): Promise<Memory[]> {
  const scopes = scope ? [scope] : (await memory.request('scopes', {})).items.map((item) => item.scope)
  const candidates: Memory[] = []
  for (const each of scopes) {
    let cursor: string | null = null
    do {
      const query = { scope: each, status: 'candidate', order: 'oldest', limit: 1000, cursor } as const
      const page: { items: Memory[]; cursor: string | null } = await memory.request('list', query)
      candidates.push(...page.items)
      cursor = page.cursor
    } while (cursor)
  }
  return candidates
}

/** A candidate as it is by now, with why it waits and what it rests on. */
async function fileOn(memory: Client, id: string): Promise<Omit<CandidateFile, 'place'> | undefined> {
  const { items } = await memory.request('history', { id })
  const candidate = items.find((version) => version.id === id)
  if (candidate?.status !== 'candidate') return undefined
  const cited = (candidate.sources ?? []).slice(0, MOST_SOURCES)
  const sources = await Promise.all(cited.map((source) => memory.request('get', { id: source }).catch(unlessGone)))
  return { candidate, sources: sources.flatMap((source) => source ?? []) }
}

/** Someone else has erased it meanwhile. */
function unlessGone(error: unknown): undefined {
  if (error instanceof CairnError && error.code === 'NOT_FOUND') return undefined
  throw error
}

/** One candidate that cannot be decided need not end the sitting. */
function noted(error: unknown): undefined {
  const passing = ['NOT_FOUND', 'INVALID_STATE', 'FORBIDDEN', 'INVALID_INPUT']
  if (!(error instanceof CairnError && passing.includes(error.code))) throw error
  process.stderr.write(`${error.code}: ${printableLine(error.message)}\n`)
  return undefined
}
