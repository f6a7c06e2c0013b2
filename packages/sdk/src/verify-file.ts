import { createBus, type Output } from '@cairn/core'
import { type VerifyFileInput, verifyArchive } from '@cairn/ingest'
import { installLedger } from '@cairn/ledger'
import { type EncryptionOptions, masterKeyOf } from './master-key.js'

interface Opening {
  passphrase?: string
  /** For a backup that was encrypted with a master key. */
  encryption?: EncryptionOptions
  signal?: AbortSignal
}

/** Verifies a ledger export or a backup, with no database. */
export async function verifyFile(
  input: VerifyFileInput,
  { passphrase = process.env.CAIRN_BACKUP_PASSPHRASE, encryption, signal }: Opening = {},
): Promise<Output<'verify'>> {
  const source = masterKeyOf(encryption)
  const masterKeys = source.key || source.keyFile ? (await import('@cairn/store/internal')).passphrasesOf(source) : []
  const bus = createBus()
  installLedger(bus)
  return verifyArchive(bus, input, { passphrases: passphrase ? [passphrase, ...masterKeys] : masterKeys, signal })
}
