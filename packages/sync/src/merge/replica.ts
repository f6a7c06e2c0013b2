import { isDeepStrictEqual } from 'node:util'
import {
  type Change,
  type Clock,
  changeOf,
  type Entry,
  evolve,
  type Memory,
  type Standing,
  type SyncNote,
} from '@cairn/core/internal'
import { ticked } from './clock.js'
import { type Fields, fieldsOf, isAdmitted, STANDING, standingOf } from './fields.js'

/** The rule under which a claim waits only because no peer has served it yet. */
export const UNSERVED = 'not-served-by-peer'

/** What these rules change follows from one side's own use and policy, and is not passed on. */
const OWN_RULES = ['expired', 'faded', 'personal-data']

/** One side's copy of a memory. All of it is folded from the memory's entries, so sync needs no table. */
export interface Replica {
  memory: Memory
  /** As peers are told them, which is not always as they are here. */
  fields: Fields
  /** A field that has not changed since the memory was first recorded has none. */
  clocks: Map<string, Clock>
  /** What it had before any review. */
  trust: Memory['trust']
  /** The chain of the peer that brought it. */
  from?: string
  residency: string[]
  /** Whether it is held under `UNSERVED`, with no verdict of this side's own. */
  unserved: boolean
}

export function replicaOf(entries: Entry[]): Replica | undefined {
  return entries.reduce<Replica | undefined>((replica, entry) => {
    const change = changeOf(entry)
    return change && advanced(replica, change, entry)
  }, undefined)
}

export function advanced(
  before: Replica | undefined,
  change: Change,
  { chain, at }: Pick<Entry, 'chain' | 'at'>,
): Replica | undefined {
  const memory = evolve(before?.memory, change)
  if (!memory) return undefined
  const { sync, rule = '' } = change.body
  const now = fieldsOf(memory)
  const fields = new Map(before?.fields ?? now)
  const clocks = new Map(before?.clocks)

  if (sync) {
    for (const [name, clock] of Object.entries(sync.clocks ?? {})) {
      fields.set(name, now.get(name))
      clocks.set(name, clock)
    }
    if (sync.standing) fields.set(STANDING, sync.standing)
  } else if (before && !memory.locked && !OWN_RULES.includes(rule)) {
    const then = fieldsOf(before.memory)
    for (const name of new Set([...then.keys(), ...now.keys()])) {
      if (isDeepStrictEqual(then.get(name), now.get(name))) continue
      fields.set(name, now.get(name))
      clocks.set(name, ticked(clocks.get(name) ?? {}, chain, at))
    }
  }
  const isVerdict = memory.status !== before?.memory.status || ('set' in change.body && 'status' in change.body.set)
  return {
    memory,
    fields,
    clocks,
    trust: memory.trust === 'reviewed' ? (before?.trust ?? 'derived') : memory.trust,
    from: before ? before.from : sync?.from,
    residency: sync?.residency ?? before?.residency ?? [],
    unserved: isVerdict ? !isAdmitted(memory) && rule === UNSERVED : Boolean(before?.unserved),
  }
}

/** What an entry must say for `advanced` to come to these clocks and this standing. */
export function noteOf(
  from: string,
  clocks: Replica['clocks'],
  memory: Memory,
  shared: Standing,
  residency?: string[],
): SyncNote {
  return {
    from,
    ...(clocks.size > 0 && { clocks: Object.fromEntries(clocks) }),
    ...(!isDeepStrictEqual(standingOf(memory), shared) && { standing: shared }),
    ...(residency && { residency }),
  }
}

export function sharedStanding({ fields }: Pick<Replica, 'fields'>): Standing {
  return fields.get(STANDING) as Standing
}

/** By memory, in the order in which each first appears. */
export function entriesById(entries: Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>(entries.map(({ memory }) => [String(memory), []]))
  for (const entry of entries) groups.get(String(entry.memory))?.push(entry)
  return groups
}
