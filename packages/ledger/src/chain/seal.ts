import { randomBytes } from 'node:crypto'
import { type Change, type Entry, FORMAT_VERSION, type Head, type Header, type Tenant } from '@cairn/core/internal'
import { canonicalJson, commitmentTo, hashOf } from './hash.js'

const SALT_BYTES = 16

/** Links changes onto the end of a tenant's chain. */
export function seal(changes: Change[], { chain, head }: Pick<Tenant, 'chain' | 'head'>, at: string): Entry[] {
  const salts = randomBytes(SALT_BYTES * changes.length)
  let last: Head = head
  return changes.map(({ type, memory, body: content }, index) => {
    const body = canonicalJson(content)
    const salt = salts.toString('hex', index * SALT_BYTES, (index + 1) * SALT_BYTES)
    const header: Header = {
      format: FORMAT_VERSION,
      chain,
      seq: last.seq + 1,
      type,
      at,
      memory,
      prev: last.hash,
      commitment: commitmentTo(body, salt),
    }
    const entry = { ...header, hash: hashOf(header), salt, body }
    last = entry
    return entry
  })
}
