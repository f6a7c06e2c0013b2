import { CairnError } from '@cairn/core'

/** Version 2 of the stored encoding: `2:`, a key's id, `:`, and the clear value encrypted with that key. */
export const SEALED = '2:'

export function isSealed(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith(SEALED)
}

/** A row that no key opens: it is damaged, or its key was retired just after it was read. */
export class Undecryptable extends CairnError {
  constructor() {
    super('DATABASE_DAMAGED', "A stored row cannot be decrypted with its tenant's key.", 'Run verify to find which.')
  }
}
