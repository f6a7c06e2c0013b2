import { createHmac, randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { CairnError } from '@cairn/core'
import { decrypt, encrypt } from './cipher.js'
import { TenantKey } from './tenant-key.js'

/** Where master keys come from. Either may hold several, apart by commas or lines, with the newest first. */
export interface MasterKeySource {
  /** 32 bytes, in base64 or hex. */
  key?: string
  /** It is read again whenever the database asks for a key that it did not have. */
  keyFile?: string
}

/** A tenant's key as the database holds it. */
export interface WrappedKey {
  id: string
  master: string
  wrapped: string
}

const HOW_TO_MAKE = 'Make one with `openssl rand -base64 32`, and keep a copy: without it the data is lost.'

export class MasterKey {
  /** Names it in the database and in messages, and tells nothing of it. */
  readonly id: string
  readonly #secret: Buffer

  constructor(secret: Buffer) {
    this.id = createHmac('sha256', secret).update('cairn master key id').digest('hex').slice(0, 16)
    this.#secret = secret
  }

  /** A new key for a tenant. */
  issue(tenant: string): WrappedKey {
    return this.wrap(tenant, randomBytes(6).toString('base64url'), randomBytes(32))
  }

  open(tenant: string, key: WrappedKey): TenantKey {
    return new TenantKey(key.id, tenant, this.unwrap(tenant, key))
  }

  rewrap(tenant: string, key: WrappedKey, next: MasterKey): WrappedKey {
    return next.wrap(tenant, key.id, this.unwrap(tenant, key))
  }

  /** For a backup that has no passphrase of its own. It is the key itself, so whoever kept the key can open it. */
  passphrase(): string {
    return this.#secret.toString('base64')
  }

  private wrap(tenant: string, id: string, secret: Buffer): WrappedKey {
    return { id, master: this.id, wrapped: encrypt(this.#secret, Buffer.from(`${tenant} ${id}`), secret) }
  }

  private unwrap(tenant: string, { id, wrapped }: WrappedKey): Buffer {
    const secret = decrypt(this.#secret, Buffer.from(`${tenant} ${id}`), String(wrapped))
    if (secret) return secret
    const message = `The key of the chain ${tenant} has been altered, or is another tenant's.`
    throw new CairnError('DATABASE_DAMAGED', message, 'Restore a backup.')
  }
}

/** No message here quotes what it was given, since a key may have been put where its file's name belongs. */
function readMasterKeys({ key, keyFile }: MasterKeySource): MasterKey[] {
  return [
    ...(key === undefined ? [] : parse(key, 'The master key')),
    ...(keyFile === undefined ? [] : parse(read(keyFile), "The master key's file")),
  ]
}

/** What opens the backups that were encrypted with these keys. */
export function passphrasesOf(source: MasterKeySource): string[] {
  return readMasterKeys(source).map((key) => key.passphrase())
}

function read(file: string): string {
  try {
    const bytes = readFileSync(file)
    // Windows PowerShell redirects output as UTF-16.
    return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8')
  } catch (error) {
    const message = `The master key's file cannot be read (${(error as NodeJS.ErrnoException).code}).`
    const hint = 'Check the path in CAIRN_MASTER_KEY_FILE or encryption.keyFile, and that this user may read it.'
    throw new CairnError('MASTER_KEY_MISSING', message, hint)
  }
}

function parse(text: string, what: string): MasterKey[] {
  const words = text.replace(/#.*/g, '').match(/[^\s,]+/g) ?? []
  if (words.length === 0) throw new CairnError('MASTER_KEY_MISSING', `${what} is empty.`, HOW_TO_MAKE)
  return words.map((word) => {
    if (/^[\da-f]{64}$/i.test(word)) return new MasterKey(Buffer.from(word, 'hex'))
    if (/^[\w+/-]{43}=?$/.test(word)) return new MasterKey(Buffer.from(word, 'base64'))
    throw new CairnError('INVALID_CONFIG', `${what} is not 32 bytes in base64 or hex.`, HOW_TO_MAKE)
  })
}

/** The master keys that one caller has shown. */
export class MasterKeys {
  readonly #source: MasterKeySource
  private known: MasterKey[]

  constructor(source: MasterKeySource = {}) {
    this.#source = source
    this.known = readMasterKeys(source)
  }

  /** As the source has them now, the newest first. */
  list(): MasterKey[] {
    const listed = readMasterKeys(this.#source)
    this.known = [...listed, ...this.known.filter(({ id }) => !listed.some((key) => key.id === id))]
    return listed
  }

  get isEmpty(): boolean {
    return this.known.length === 0
  }

  find(id: string): MasterKey | undefined {
    try {
      return this.known.find((key) => key.id === id) ?? this.list().find((key) => key.id === id)
    } catch {
      // Its file has gone since it was first read, and another caller may have the key.
      return undefined
    }
  }
}

export function lacksMasterKey(id: string, hasOthers: boolean): CairnError {
  const hint = 'Give it in CAIRN_MASTER_KEY, or name its file in CAIRN_MASTER_KEY_FILE. Nothing was written.'
  return hasOthers
    ? new CairnError(
        'MASTER_KEY_WRONG',
        `The database needs the master key with id ${id}, and was given another.`,
        hint,
      )
    : new CairnError('MASTER_KEY_MISSING', 'The database is encrypted, and no master key was given.', hint)
}
