import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'

/** Names the master key. Either field may give several keys, apart by commas or lines, with the newest first. */
export interface EncryptionOptions {
  /** 32 bytes, in base64 or hex. Default: `CAIRN_MASTER_KEY`. */
  key?: string
  /** A file that holds it. Default: `CAIRN_MASTER_KEY_FILE`. */
  keyFile?: string
}

/** The option replaces both variables. A path is made absolute, since a folder's owner may be the one to read it. */
export function masterKeyOf(given?: EncryptionOptions): EncryptionOptions {
  const { CAIRN_MASTER_KEY, CAIRN_MASTER_KEY_FILE } = process.env
  const { key, keyFile } = given ?? { key: CAIRN_MASTER_KEY || undefined, keyFile: CAIRN_MASTER_KEY_FILE || undefined }
  // `{ key: process.env.MISSPELT }` must not open a database in the clear.
  if (given && key === undefined && keyFile === undefined) {
    const hint = 'Give encryption.key or encryption.keyFile, or leave the option out.'
    throw new CairnError('MASTER_KEY_MISSING', 'The option encryption names no master key.', hint)
  }
  if ([key, keyFile].some((value) => value !== undefined && typeof value !== 'string')) {
    const hint = "Give a key's bytes in base64 or hex."
    throw new CairnError('INVALID_CONFIG', 'encryption.key and encryption.keyFile must be strings.', hint)
  }
  return { key, keyFile: keyFile && resolve(keyFile.replace(/^~(?=[\\/])/, homedir)) }
}

export function serverHoldsKey(): CairnError {
  const hint = 'Give the master key to `cairn serve`, and leave the option encryption out here.'
  return new CairnError('INVALID_CONFIG', 'A client of a Cairn server does not encrypt.', hint)
}
