import type { Change, Input, Link, Step } from '@cairn/core/internal'
import { decideCapture } from './capture.js'
import { decideChange } from './change-step.js'
import type { Verdict } from './claim.js'
import type { Decision, Stamp } from './decision.js'
import { reflectionOnChunks } from './later.js'
import { decideRecord } from './record-step.js'
import type { State } from './state.js'

/** Decides each step as if those before it were stored. `verdicts` has the gate's for each step that records a claim. */
export function decideSteps(
  before: State,
  { steps, jobs = [] }: Input<'ledger.apply'>,
  verdicts: (Verdict | undefined)[],
  stamp: Stamp,
): Decision {
  const state = before.fork()
  const changes: Change[] = []
  const queued = [...jobs]
  /** A draft that repeats a memory becomes that memory, under its id. */
  const became = new Map<string, string>()

  const ids = steps.map((given, index) => {
    const step = renamed(given, (id) => became.get(id) ?? id)
    const decision =
      'capture' in step
        ? decideCapture(state, step.capture, stamp)
        : 'change' in step
          ? decideChange(state, step, stamp)
          : decideRecord(state, step, verdicts[index], stamp)
    for (const change of decision.changes) {
      state.apply(change)
      changes.push(change)
    }
    queued.push(...(decision.jobs ?? []))
    const id = decision.outcome.ids.at(-1) ?? ''
    if ('record' in step && step.record.id) became.set(step.record.id, id)
    return id
  })
  return {
    changes,
    outcome: { ids, count: changes.length },
    jobs: [...queued, ...reflectionOnChunks(state, changes, stamp.now)],
  }
}

function renamed(step: Step, idOf: (id: string) => string): Step {
  const pointers = ({ sources, links }: { sources?: string[] | null; links?: Link[] | null }): object => ({
    ...(sources && { sources: sources.map(idOf) }),
    ...(links && { links: links.map((link) => ({ ...link, to: idOf(link.to) })) }),
  })
  if ('capture' in step) return step
  if ('record' in step) return { ...step, record: { ...step.record, ...pointers(step.record) } }
  const { change, set = {}, supersededBy } = step
  return {
    ...step,
    change: idOf(change),
    set: { ...set, ...pointers(set) },
    link: step.link?.map((link) => ({ ...link, to: idOf(link.to) })),
    supersededBy: supersededBy && idOf(supersededBy),
  }
}
