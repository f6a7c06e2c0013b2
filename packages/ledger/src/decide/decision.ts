import {
  type Attribution,
  CairnError,
  type Change,
  isWorking,
  type Job,
  type Memory,
  type Outcome,
  type Patch,
  type patchTypes,
} from '@cairn/core/internal'
import { canonicalJson } from '../chain/hash.js'

/** What a decision needs from outside: time and ids arrive as data. */
export interface Stamp {
  now: string
  by: string
  chain: string
  newId(): string
}

export interface Decision {
  changes: Change[]
  outcome: Outcome
  /** Queued with the changes, in their transaction. */
  jobs?: Job[]
  /** Those of the changes that follow by rule, and so may reach what the caller cannot. */
  follows?: Change[]
}

/** A decision that answers with one memory. */
export function about(id: string, changes: Change[] = []): Decision {
  return { changes, outcome: { ids: [id], count: changes.length } }
}

export function recorded(memory: Memory, attribution: Attribution): Change {
  return { type: 'recorded', memory: memory.id, body: { ...attribution, memory } }
}

export function patched(
  type: (typeof patchTypes)[number],
  { id }: Memory,
  set: Patch,
  attribution: Attribution,
): Change {
  return { type, memory: id, body: { ...attribution, set } }
}

/** An update of the fields that differ, or nothing: a caller who repeats themselves must not grow the history. */
export function updated(
  memory: Memory,
  wanted: Patch,
  attribution: Attribution,
  type: 'updated' | 'fired' = 'updated',
): Change[] {
  const differing = Object.entries(wanted).filter(
    ([field, value]) =>
      value !== undefined && canonicalJson([value]) !== canonicalJson([memory[field as keyof Memory]]),
  )
  if (differing.length === 0) return []
  return [patched(type, memory, { ...Object.fromEntries(differing), version: memory.version + 1 }, attribution)]
}

/** Retires a memory in favour of another, which holds from `since`. */
export function superseded(old: Memory, successor: string, since: string, attribution: Attribution): Change {
  const end = since < old.at ? old.at : since
  const validTo = old.validTo && old.validTo < end ? old.validTo : end
  return patched('superseded', old, { status: 'superseded', supersededBy: successor, validTo }, attribution)
}

export function wrongStatus(memory: Memory, verb: string): CairnError {
  const hint = memory.supersededBy
    ? `Read ${memory.supersededBy}, which replaced it, and ${verb} that one instead.`
    : 'Read its history to see how it got there. A trashed memory can be recovered.'
  return new CairnError('INVALID_STATE', `Cannot ${verb} memory ${memory.id}: it is ${memory.status}.`, hint)
}

/** Other operations rely on the text and metadata of a task, a session and their like. */
export function refuseWorking(memory: Memory): void {
  if (!isWorking(memory)) return
  const message = `Memory ${memory.id} is of the kind ${memory.kind}, whose text and metadata only its own operations change.`
  throw new CairnError('INVALID_STATE', message, 'Use those, or forget it.')
}
