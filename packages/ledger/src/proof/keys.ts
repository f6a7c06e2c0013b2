import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto'
import { link, mkdir, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { CairnError, newId } from '@cairn/core/internal'
import { readText, syncFolder, writeDurably } from './files.js'
import { publicKeyOf } from './statement.js'

const SIGNING_KEY = 'signing-key.pem'
const PUBLIC_KEYS = 'public-keys.txt'

/** Every key that has signed in this folder. */
export async function trustedKeys(folder: string): Promise<string[]> {
  return (await readText(join(folder, PUBLIC_KEYS)))?.match(/\S+/g) ?? []
}

/** The folder's key, made at its first use. Processes that race to make it end up with the same one. */
export async function signingKey(folder: string): Promise<KeyObject> {
  const path = join(folder, SIGNING_KEY)
  const pem = await readText(path)
  if (pem === undefined) {
    await installKey(folder, (draft) => link(draft, path).catch(unlessTaken))
    return signingKey(folder)
  }
  const key = parseKey(pem, path)
  // It may be one that the user put there.
  await trust(folder, key)
  return key
}

let temporaryKey: KeyObject | undefined

/** The folder's key. Where there is no folder, or it cannot be written, one that lasts as long as this process. */
export async function anyKey(folder: string | undefined): Promise<{ key: KeyObject; kept: boolean }> {
  const key = folder === undefined ? undefined : await signingKey(folder).catch(unlessUnwritable)
  if (key) return { key, kept: true }
  temporaryKey ??= generateKeyPairSync('ed25519').privateKey
  return { key: temporaryKey, kept: false }
}

/** Puts a new key in the place of the folder's, which is destroyed. */
export function replaceKey(folder: string): Promise<KeyObject> {
  return installKey(folder, (draft) => rename(draft, join(folder, SIGNING_KEY)))
}

async function installKey(folder: string, place: (draft: string) => Promise<void>): Promise<KeyObject> {
  await mkdir(folder, { recursive: true, mode: 0o700 })
  const { privateKey } = generateKeyPairSync('ed25519')
  const draft = join(folder, `.${newId()}.tmp`)
  try {
    await writeDurably(draft, String(privateKey.export({ type: 'pkcs8', format: 'pem' })), 'w')
    await trust(folder, privateKey)
    await place(draft)
  } finally {
    await rm(draft, { force: true })
  }
  await syncFolder(folder)
  return privateKey
}

async function trust(folder: string, key: KeyObject): Promise<void> {
  const name = publicKeyOf(key)
  if (!(await trustedKeys(folder)).includes(name)) await writeDurably(join(folder, PUBLIC_KEYS), `${name}\n`, 'a')
}

function parseKey(pem: string, path: string): KeyObject {
  let cause: unknown
  try {
    const key = createPrivateKey(pem)
    if (key.asymmetricKeyType === 'ed25519') return key
  } catch (error) {
    cause = error
  }
  const hint = 'Put back a copy of it, or remove it to have a new key made.'
  throw new CairnError('FILE_DAMAGED', `${path} is not an Ed25519 private key.`, hint, { cause })
}

function unlessTaken(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EEXIST') throw error
}

function unlessUnwritable(error: unknown): undefined {
  if (error instanceof CairnError && error.code === 'FILE_DAMAGED') throw error
  return undefined
}
