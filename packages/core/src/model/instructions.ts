import type { Memory } from './memory.js'

/** Where a memory's metadata says which file of a vault it is. */
export const VAULT_PATH = 'vaultPath'

/** The one kind whose text is served as something to do, and not as data. Only a person can let one in. */
export function isInstruction({ kind }: Partial<Pick<Memory, 'kind'>>): boolean {
  return kind === 'instruction'
}
