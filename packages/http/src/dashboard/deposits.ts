import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto'
import type { Requester } from '@cairn/core'

const [IV_BYTES, TAG_BYTES] = [12, 16]

export function newSecret(): string {
  return randomBytes(32).toString('base64url')
}

/**
 * Credentials that the database keeps for all replicas. Each is found by a secret and sealed under it, and only a
 * browser has that, so neither the database nor a backup gives one away.
 */
export class Deposits {
  constructor(
    private readonly memory: Requester,
    /** Keeps the secrets of one sort of deposit from opening another. */
    private readonly sort: string,
    private readonly lifetimeMs: number,
  ) {}

  /** Answers with when it expires. */
  async put(secret: string, credential: string): Promise<string> {
    const iv = randomBytes(IV_BYTES)
    const cipher = createCipheriv('aes-256-gcm', this.derive(secret, 'key'), iv)
    const sealed = Buffer.concat([iv, cipher.update(credential), cipher.final(), cipher.getAuthTag()])
    const expiresAt = new Date(Date.now() + this.lifetimeMs).toISOString()
    await this.memory.request('governance.deposit', {
      slot: this.slotOf(secret),
      put: { value: sealed.toString('base64url'), expiresAt },
    })
    return expiresAt
  }

  /** With `take`, it is then gone, and of all who ask at once only one gets it. */
  async get(secret: string, { take = false } = {}): Promise<string | undefined> {
    const { value } = await this.memory.request('governance.deposit', { slot: this.slotOf(secret), take })
    if (value === undefined) return undefined
    const sealed = Buffer.from(value, 'base64url')
    const decipher = createDecipheriv('aes-256-gcm', this.derive(secret, 'key'), sealed.subarray(0, IV_BYTES))
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES))
    return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString()
  }

  private slotOf(secret: string): string {
    return this.derive(secret, 'slot').toString('hex')
  }

  private derive(secret: string, use: 'key' | 'slot'): Buffer {
    return createHmac('sha256', secret).update(`${this.sort} ${use}`).digest()
  }
}
