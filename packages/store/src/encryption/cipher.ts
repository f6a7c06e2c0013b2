import { createCipheriv, createDecipheriv, randomFillSync } from 'node:crypto'

const NONCE_BYTES = 12
const TAG_BYTES = 16

/** Asking for random bytes costs as much as encrypting a short text, so nonces are drawn many at a time. */
const nonces = Buffer.alloc(NONCE_BYTES * 256)
let used = nonces.length

function nextNonce(): Buffer {
  if (used === nonces.length) {
    randomFillSync(nonces)
    used = 0
  }
  used += NONCE_BYTES
  return nonces.subarray(used - NONCE_BYTES, used)
}

/** AES-256-GCM: a random nonce, the ciphertext and the tag, in base64url. It opens only with the same `context`. */
export function encrypt(key: Buffer, context: Buffer, clear: Buffer): string {
  const nonce = nextNonce()
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(context)
  return Buffer.concat([nonce, cipher.update(clear), cipher.final(), cipher.getAuthTag()]).toString('base64url')
}

/** Gives nothing for what was altered, or was encrypted with another key or context. */
export function decrypt(key: Buffer, context: Buffer, encrypted: string): Buffer | undefined {
  const bytes = Buffer.from(encrypted, 'base64url')
  if (bytes.length < NONCE_BYTES + TAG_BYTES) return undefined
  const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, NONCE_BYTES))
  decipher.setAAD(context).setAuthTag(bytes.subarray(-TAG_BYTES))
  const clear = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES))
  try {
    decipher.final()
    return clear
  } catch {
    return undefined
  }
}
