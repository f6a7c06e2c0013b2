import { stat } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { CairnError, type Output, type Requester } from '@cairn/core'
import { ledgerPages } from '../export/ledger-pages.js'
import { exportText, type Page } from '../export/lines.js'
import { writeFileAtomically } from '../export/write-file.js'
import { unwritable } from '../file-errors.js'
import type { Bytes } from '../read/peek.js'
import { withChecksum } from './checksum.js'
import { encrypted } from './encryption.js'

const EXTRAS_A_PAGE = 100

export interface Writing {
  passphrase?: string
  /** Leave out receipts and vectors. */
  chainsOnly?: boolean
  /** For one that takes the place of an earlier one. */
  createdAt?: string
}

/** Entries never change, so the chains up to heads that were read at one instant are a snapshot, with no lock held. */
export async function writeBackup(
  bus: Requester,
  path: string,
  heads: Output<'heads'>,
  { passphrase, chainsOnly, createdAt = new Date().toISOString() }: Writing,
): Promise<Output<'backup'>> {
  async function* pages(): AsyncIterable<Page> {
    yield* ledgerPages(bus, heads.items)
    if (chainsOnly) return
    const lines: object[] = []
    for await (const line of await bus.request('store.extras', { heads: heads.items })) {
      if (lines.push(line) === EXTRAS_A_PAGE) yield { lines: lines.splice(0), count: 0 }
    }
    yield { lines, count: 0 }
  }

  let entries = 0
  const text = exportText('cairn-backup', { exportedAt: createdAt }, pages(), (count) => {
    entries = count
  })
  const seal = (bytes: Bytes): Bytes => (passphrase ? encrypted(bytes, passphrase) : bytes)
  try {
    await writeFileAtomically(path, (file) => pipeline(withChecksum(text), createGzip({ level: 3 }), seal, file))
    const { size } = await stat(path)
    return { path, createdAt, tenants: heads.items.length, entries, bytes: size, encrypted: Boolean(passphrase) }
  } catch (error) {
    throw error instanceof CairnError ? error : unwritable(JSON.stringify(path), error)
  }
}
