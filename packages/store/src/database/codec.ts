import { createHash, createHmac } from 'node:crypto'
import { CairnError, type Memory } from '@cairn/core'
import { isSealed, Undecryptable } from '../encryption/sealed.js'

/** Every stored piece of content starts with the version of its encoding. Version 1 is the text as it is; 2 is encrypted. */
const PLAIN = '1:'
const LONGEST_TERM = 64
const PRINT_LENGTH = 22

declare const clear: unique symbol
/** A row that has been through `decrypted`. */
export type Clear<Row> = Row & { [clear]: true }

export function encode(text: string): string {
  return PLAIN + text
}

/** A value in no known encoding is returned as it is, so that `verify` can go on to name it. */
export function decode(stored: string): string {
  return stored.startsWith(PLAIN) ? stored.slice(PLAIN.length) : stored
}

export function encodeJson(value: object): string {
  return encode(JSON.stringify(value))
}

export function decodeJson<Value>(stored: string): Value {
  if (isSealed(stored)) throw new Undecryptable()
  try {
    return JSON.parse(decode(stored))
  } catch {
    // The parser's own message would quote the text.
    throw new CairnError('DATABASE_DAMAGED', 'A stored row cannot be read.', 'Run verify to find which.')
  }
}

export function memoryOf({ content }: Clear<{ content: string }>): Memory {
  return decodeJson(content)
}

/** What an index holds in place of a value: equal for equal values, and short. Encryption hashes it further. */
export function blind(value: string): string {
  if (value.length <= LONGEST_TERM) return value
  return createHash('sha256').update(value).digest('base64url').slice(0, PRINT_LENGTH)
}

/** A memory's identity as it is indexed, and all that an erasure keeps of it. */
export function fingerprint(chain: string, identity: string): string {
  return createHmac('sha256', chain).update(identity).digest('base64url').slice(0, PRINT_LENGTH)
}
