import type { Input } from '@cairn/core'

export type Turn = Input<'capture'>['turns'][number]
export type Claim = Omit<Input<'remember'>, 'scope' | 'requestId'>

export interface SessionTurn {
  session: string
  turn: Turn
  /** Where a coding agent's session started. */
  folder?: string
}

/** What a file holds: something that was said, or something that another memory system believed. */
export type Item = SessionTurn | { claim: Claim }

/** What a reader is told of its file. */
export interface Origin {
  /** The file's name without folder or extension. */
  stem: string
  /** The session that the user chose for turns that name none. */
  session?: string
}

/** Is given each value of one file, in order. It throws for a value that should hold something and is broken. */
export type Reader = (value: unknown) => Iterable<Item>

/**
 * One kind of file. Stored memories hold the sessions, keys and texts that a format gave them, so a change to any of
 * those makes the next import of the same file duplicate or conflict.
 */
export interface Format {
  /** Whether this value shows that its file is in the format. */
  recognises(value: Record<string, unknown>): boolean
  reader(origin: Origin): Reader
  /** Another program only ever appends to the file, so its last line may be half written. */
  log?: boolean
}
