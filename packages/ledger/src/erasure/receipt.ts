import { createHash } from 'node:crypto'
import type { Entry, ErasureReceipt } from '@cairn/core/internal'
import { anyKey } from '../proof/keys.js'
import { readStatement, signStatement } from '../proof/statement.js'

export type Signer = (end: Entry, erased: { ids: string[]; count: number }) => ErasureReceipt

/** Signs with the key of the checkpoints. No erasure waits for a folder that cannot be written: its receipt says so. */
export async function signerIn(folder: string | undefined): Promise<Signer> {
  const { key, kept } = await anyKey(folder)
  return ({ chain, seq, hash, at }, { ids, count }) => {
    const claim = { type: 'erased', chain, seq, hash, count, digest: digestOf(ids) } as const
    return signStatement({ ...claim, ...(!kept && { temporaryKey: true }) }, at, key) as ErasureReceipt
  }
}

export interface ReceiptCheck {
  ok: boolean
  problems: string[]
  /** What it says, if it is sound. */
  receipt?: ErasureReceipt
}

/** Checks a receipt, or all that `erase` answered with, which also checks its ids. It needs no database. */
export function verifyReceipt(given: unknown, { publicKey }: { publicKey: string }): ReceiptCheck {
  const { receipt = given, ids, count } = Object(given)
  const statement = readStatement(JSON.stringify(receipt))
  if (statement?.type !== 'erased') {
    return { ok: false, problems: ['It is not the receipt of an erasure, or has been changed since it was signed.'] }
  }
  const isListed = ids === undefined || (Array.isArray(ids) && digestOf(ids) === statement.digest)
  const problems = [
    ...(statement.key === publicKey.trim() ? [] : [`It was signed by another key, ${statement.key}.`]),
    ...(isListed && (count ?? statement.count) === statement.count
      ? []
      : ['The ids are not those that it was signed for.']),
  ]
  return problems.length > 0 ? { ok: false, problems } : { ok: true, problems, receipt: statement }
}

function digestOf(ids: string[]): string {
  return createHash('sha256').update(ids.toSorted().join('\n')).digest('hex')
}
