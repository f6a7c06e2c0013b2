import { type Cipher, createCipheriv, createDecipheriv, createHash, type Decipher, hkdfSync } from 'node:crypto'
import { decrypt, encrypt } from './cipher.js'
import { SEALED } from './sealed.js'

const BLOCK_BYTES = 16

/** The same for every key: what a keyed hash is made from, and what the key turns it back into. */
export function digestOf(value: string): Buffer {
  return createHash('sha256').update(value).digest().subarray(0, BLOCK_BYTES)
}

/** One generation of one tenant's key. */
export class TenantKey {
  /** What the values that it encrypted start with. */
  readonly sealMark: string
  /** What its keyed hashes start with. */
  readonly hashMark: string
  readonly #contentKey: Buffer
  readonly #tenant: Buffer
  readonly #forward: Cipher
  readonly #backward: Decipher

  constructor(id: string, tenant: string, secret: Buffer) {
    const derive = (use: string): Buffer => Buffer.from(hkdfSync('sha256', secret, '', `cairn ${use}`, 32))
    const indexKey = derive('index')
    this.sealMark = `${SEALED}${id}:`
    this.hashMark = `${id}:`
    this.#contentKey = derive('content')
    this.#tenant = Buffer.from(tenant)
    this.#forward = createCipheriv('aes-256-ecb', indexKey, null).setAutoPadding(false)
    this.#backward = createDecipheriv('aes-256-ecb', indexKey, null).setAutoPadding(false)
  }

  seal(text: string): string {
    return this.sealMark + encrypt(this.#contentKey, this.#tenant, Buffer.from(text))
  }

  open(stored: string): string | undefined {
    return decrypt(this.#contentKey, this.#tenant, stored.slice(this.sealMark.length))?.toString()
  }

  /**
   * A keyed hash is one block of AES over a digest. Unlike an HMAC, it can be moved to another key without the value
   * that it stands for, which after an erasure nobody has.
   */
  hash(digest: Buffer): string {
    return this.hashMark + this.#forward.update(digest).toString('base64url')
  }

  /** The digest behind one of its own hashes. */
  unhash(stored: string): Buffer | undefined {
    if (!stored.startsWith(this.hashMark)) return undefined
    const block = Buffer.from(stored.slice(this.hashMark.length), 'base64url')
    return block.length === BLOCK_BYTES ? this.#backward.update(block) : undefined
  }
}
