import type { Memory } from './memory.js'
import type { Settings } from './settings.js'

/** The version of the ledger's format that this release writes. */
export const FORMAT_VERSION = 1

/** What the first entry of a chain follows. */
export const GENESIS = '0'.repeat(64)

/** A version vector: for each chain that has changed a field, when it last did, in milliseconds. */
export type Clock = Record<string, number>

/** A memory's status as peers share it. Admission is each one's own, so a candidate counts as active. */
export type Standing = Pick<Memory, 'status' | 'supersededBy' | 'validTo'>

/** Marks an entry as a peer's change, so that it is not passed on as one that was made here. */
export interface SyncNote {
  /** The peer's chain. */
  from: string
  /** The fields whose clocks it moves. */
  clocks?: Record<string, Clock>
  /** If that is not the one which the memory has here. */
  standing?: Standing
  /** The only regions that the memory may be passed on to. Empty for any. */
  residency?: string[]
}

/** Who made a change, and under which rule if it was not their own decision. */
export interface Attribution {
  by: string
  rule?: string
  reason?: string
  sync?: SyncNote
}

/**
 * How far an erasure goes. `all` takes every version and all that was drawn from any. `derived` leaves the versions
 * that came after. `self` also leaves what was drawn from it, but for a document's chunks.
 */
export type ErasureReach = 'all' | 'derived' | 'self'

/** What the entries of one erasure share. They keep their bodies for ever, so it holds none of what they erase. */
export interface ErasureNote extends Attribution {
  erasure?: string
}

/** New values for a memory's fields; `null` removes one. */
export type Patch = { [Field in keyof Memory]?: Memory[Field] | (undefined extends Memory[Field] ? null : never) }

export const patchTypes = [
  'updated',
  'moved',
  'superseded',
  'trashed',
  'archived',
  'recovered',
  'approved',
  'rejected',
  'fired',
] as const

/** One thing that happened, before it is sealed. `memory` is the id of the memory that it concerns. */
export type Change =
  | { type: 'recorded'; memory: string; body: Attribution & { memory: Memory } }
  | { type: (typeof patchTypes)[number]; memory: string; body: Attribution & { set: Patch } }
  | { type: 'erased'; memory: string; body: ErasureNote & { identity?: string; reach?: ErasureReach } }
  | { type: 'configured'; memory: null; body: Attribution & { scope: string; settings: Partial<Settings> } }
  /** Destroys the bodies of the `configured` entries that have these hashes, and so their settings. */
  | { type: 'cleared'; memory: null; body: ErasureNote & { entries: string[] } }

/** The part of an entry that is hashed and kept for ever. It holds nothing that anyone said. */
export interface Header {
  format: number
  chain: string
  seq: number
  type: Change['type']
  at: string
  memory: string | null
  prev: string
  /** SHA-256 of the salt and the body, in hex. */
  commitment: string
}

/** A sealed change. Erasure leaves the header and hash, and destroys `body` and `salt`. */
export interface Entry extends Header {
  hash: string
  salt: string | null
  /** The change's body as canonical JSON (RFC 8785): the very bytes that were committed to. */
  body: string | null
}

/** The end of a chain. */
export interface Head {
  seq: number
  hash: string
}

/** The change that an entry holds, unless its body was erased. */
export function changeOf(entry: Entry): Change | undefined {
  if (entry.body === null) return undefined
  return { type: entry.type, memory: entry.memory, body: JSON.parse(entry.body) } as Change
}

/** A memory after one more change. Folding a memory's changes gives its state; erased, it has none. */
export function evolve(memory: Memory | undefined, change: Change): Memory | undefined {
  if (change.type === 'recorded') return change.body.memory
  if (change.type === 'erased') return undefined
  if (change.memory === null || !memory) return memory
  const fields = Object.entries({ ...memory, ...change.body.set })
  return Object.fromEntries(fields.filter(([, value]) => value !== null)) as Memory
}
