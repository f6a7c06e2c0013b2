import { createBus, type Output } from '@cairn/core'
import { type VerifyFileInput, verifyArchive } from '@cairn/ingest'
import { installLedger } from '@cairn/ledger'

/** Verifies a ledger export or a backup, with no database. */
export function verifyFile(
  input: VerifyFileInput,
  { passphrase = process.env.CAIRN_BACKUP_PASSPHRASE, signal }: { passphrase?: string; signal?: AbortSignal } = {},
): Promise<Output<'verify'>> {
  const bus = createBus()
  installLedger(bus)
  return verifyArchive(bus, input, { passphrase, signal })
}
