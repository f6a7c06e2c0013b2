import { type Output, operations, type Requester } from '@cairn/core'
import { z } from 'zod'
import { checker } from '../check.js'
import { chainLines } from '../export/read-archive.js'
import { type Opening, withArchive } from './open-archive.js'

export interface VerifyFileInput {
  /** A ledger export or a backup. */
  path: string
  /** A file of checkpoints, and the key that signed the first of them. */
  anchor?: string
  publicKey?: string
}

const { anchor, publicKey } = operations.verify.input.shape
const checkInput = checker('verify', z.strictObject({ path: z.string().min(1), anchor, publicKey }), {
  path: 'memory.jsonl',
})

/** Verifies a file. Of its bus it asks only `ledger.check`, which needs no database. */
export async function verifyArchive(
  bus: Requester,
  input: VerifyFileInput,
  opening: Opening = {},
): Promise<Output<'verify'>> {
  const { path, ...proof } = checkInput(input)
  return withArchive(path, opening, ({ header, lines }) =>
    bus.request('ledger.check', { ...proof, lines: chainLines(lines), at: header.exportedAt, whole: !header.tenant }),
  )
}
