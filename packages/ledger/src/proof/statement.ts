import { createPublicKey, type KeyObject, sign, verify } from 'node:crypto'
import { canonicalJson } from '../chain/hash.js'

export const STATEMENT_FORMAT = 1
/** Keeps a signature from meaning anything outside Cairn. */
const DOMAIN = 'cairn checkpoint\n'

/** What a key can say. It names chains by id, so it holds nothing that an erasure would have to reach. */
export type Claim =
  | { type: 'head'; chain: string; seq: number; hash: string }
  /** The whole database was replaced: what was signed before no longer binds. */
  | { type: 'restored' }
  /** The receipt of an erasure. It also vouches for the head that the erasure left. */
  | { type: 'erased'; chain: string; seq: number; hash: string; count: number; digest: string; temporaryKey?: boolean }
  /** A page of changes for a peer. */
  | { type: 'offered'; digest: string }
  | { type: 'rotated'; next: string }

/** One line of a checkpoint file. `key` is a raw Ed25519 public key; it and the signature are in base64url. */
export type Statement = Claim & { format: number; at: string; key: string; signature: string }

export function publicKeyOf(key: KeyObject): string {
  return String(createPublicKey(key).export({ format: 'jwk' }).x)
}

export function signStatement(claim: Claim, at: string, key: KeyObject): Statement {
  const unsigned = { format: STATEMENT_FORMAT, ...claim, at, key: publicKeyOf(key) }
  return { ...unsigned, signature: sign(null, bytesOf(unsigned), key).toString('base64url') }
}

/** The statement on a line, if the key that it names did sign it. Whether that key counts is another matter. */
export function readStatement(line: string): Statement | undefined {
  try {
    const { signature, ...unsigned } = JSON.parse(line)
    const key = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x: unsigned.key }, format: 'jwk' })
    const sound =
      unsigned.format === STATEMENT_FORMAT && verify(null, bytesOf(unsigned), key, Buffer.from(signature, 'base64url'))
    return sound ? { ...unsigned, signature } : undefined
  } catch {
    return undefined
  }
}

function bytesOf(unsigned: object): Buffer {
  return Buffer.from(DOMAIN + canonicalJson(unsigned))
}
