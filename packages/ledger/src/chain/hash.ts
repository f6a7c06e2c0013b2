import { createHash } from 'node:crypto'
import type { Header } from '@cairn/core/internal'
import canonicalize from 'canonicalize'

// The package is CommonJS, but its types describe an ES module.
const serialise = canonicalize as unknown as (value: unknown) => string

/** RFC 8785: the one spelling of a JSON value. */
export function canonicalJson(value: object): string {
  return serialise(value)
}

/** Without the salt, which erasure destroys, a commitment cannot be used to test a guess at its body. */
export function commitmentTo(body: string, salt: string): string {
  return createHash('sha256').update(salt, 'hex').update(body).digest('hex')
}

export function hashOf({ at, chain, commitment, format, memory, prev, seq, type }: Header): string {
  // With sorted keys and only strings and integers, plain JSON is already canonical, and much quicker to make.
  const header = JSON.stringify({ at, chain, commitment, format, memory, prev, seq, type })
  return createHash('sha256').update(header).digest('hex')
}

/** Its size is fixed, or the start of a body could be moved into its salt under the same commitment. */
export function isSalt(salt: string): boolean {
  return /^[0-9a-f]{32}$/.test(salt)
}
