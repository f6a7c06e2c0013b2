import {
  audienceOf,
  CairnError,
  isEvidence,
  isInstruction,
  isStructural,
  type Memory,
  type Parsed,
} from '@cairn/core/internal'
import { canonicalJson } from '../chain/hash.js'
import type { Verdict } from './claim.js'
import { about, type Decision, refuseWorking, type Stamp, updated, wrongStatus } from './decision.js'
import type { State } from './state.js'

/** `verdict` is the gate's on the new tags and metadata, if it was asked. */
export function decideUpdate(
  state: State,
  { id, expectedVersion, ...wanted }: Omit<Parsed<'update'>, 'requestId'>,
  { by }: Stamp,
  dependants: string[] = [],
  verdict?: Verdict,
): Decision {
  const memory = state.get(id)
  if (memory.status === 'superseded') throw wrongStatus(memory, 'update')
  if (wanted.metadata !== undefined) refuseWorking(memory)
  if (isInstruction(memory) && (wanted.metadata !== undefined || wanted.pinned)) {
    const message = `Memory ${id} is an instruction, and what it applies to is part of what a person approves.`
    throw new CairnError('INVALID_STATE', message, 'Supersede it with that metadata or pin, and have that reviewed.')
  }
  if (
    memory.kind === 'skill' &&
    wanted.metadata !== undefined &&
    promptOf(wanted.metadata) !== promptOf(memory.metadata)
  ) {
    const message = `Memory ${id} is a skill, whose name, description and parameters reach agents and so pass the gate.`
    throw new CairnError('INVALID_STATE', message, 'Supersede it with that metadata.')
  }
  expectVersion(memory, expectedVersion)
  if (verdict && verdict.status !== 'active' && relabels(memory, wanted)) throw notLetIn(id, verdict)
  const limits = { classification: wanted.classification ?? 'public', purposes: wanted.purposes ?? undefined } as const
  // What was drawn from it narrows with it, and is widened only by name.
  const follows = dependants
    .flatMap((each) => state.find(each) ?? [])
    .flatMap((each) => updated(each, audienceOf(each, limits), { by, rule: 'inherits-audience' }))
  const purposes = wanted.purposes && audienceOf(limits).purposes
  return { ...about(id, [...updated(memory, { ...wanted, purposes }, { by }), ...follows]), follows }
}

/** Whether an update changes words of a claim that the gate has let in. Recovering one asks the gate nothing. */
export function relabels(memory: Memory, { tags, metadata }: Pick<Parsed<'update'>, 'tags' | 'metadata'>): boolean {
  if (isEvidence(memory) || isStructural(memory) || ['candidate', 'rejected'].includes(memory.status)) return false
  return updated(memory, { tags, metadata }, { by: memory.author }).length > 0
}

function notLetIn(id: string, { rule }: Verdict): CairnError {
  const message = `The gate does not let in those tags or that metadata for memory ${id}, by the rule ${rule}.`
  const hint = 'Supersede it with the same text and with them, and have that reviewed. Nothing was written.'
  return new CairnError('INVALID_STATE', message, hint, { details: { rule } })
}

function promptOf(metadata: Memory['metadata'] | null): string {
  return canonicalJson([metadata?.name ?? null, metadata?.description ?? null, metadata?.parameters ?? null])
}

export function expectVersion({ id, version }: Memory, expected: number | undefined): void {
  if (expected === undefined || expected === version) return
  const message = `Memory ${id} is at version ${version}, not ${expected}.`
  throw new CairnError('VERSION_CONFLICT', message, 'Read it again, and repeat the update if it still applies.')
}
