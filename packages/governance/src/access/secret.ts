import { createHash, randomBytes } from 'node:crypto'

const KEY = /^cairn_([a-z]{19})_[0-9a-f]{64}$/

/** 256 random bits cannot be guessed, so a quick hash keeps them as well as a slow one would. */
export function mint(id: string): { secret: string; hash: string } {
  const secret = `cairn_${id}_${randomBytes(32).toString('hex')}`
  return { secret, hash: hashOf(secret) }
}

/** What the database is asked about an API key, if this is one. The secret itself goes no further. */
export function readKey(bearer: string): { key: string; hash: string } | undefined {
  const [, key] = KEY.exec(bearer) ?? []
  return key === undefined ? undefined : { key, hash: hashOf(bearer) }
}

function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('base64url')
}
