import { realpath } from 'node:fs/promises'
import { setImmediate } from 'node:timers/promises'
import { CairnError, type Head, type Problem } from '@cairn/core/internal'
import { readText } from './files.js'
import { isTorn, journalOf } from './journal.js'
import { trustedKeys } from './keys.js'
import { readStatement, type Statement } from './statement.js'

const MAX_PROBLEMS = 10

/** What a checkpoint file binds the chains to. */
export interface Checkpoints {
  /** By chain, the oldest first. */
  heads: Map<string, Head[]>
  problems: Problem[]
  signedAt?: string
  restoredAt?: string
}

export async function localCheckpoints(folder: string | undefined): Promise<Checkpoints> {
  if (folder === undefined) return { heads: new Map(), problems: [] }
  const path = journalOf(folder)
  return judge(path, (await readText(path)) ?? '', await trustedKeys(folder))
}

export interface Anchor {
  anchor: string
  publicKey?: string
  /** Statements after this time are left out. */
  until?: string
}

export async function anchoredCheckpoints(
  folder: string | undefined,
  { anchor, publicKey, until }: Anchor,
): Promise<Checkpoints> {
  const text = await readText(anchor)
  if (!text?.trim()) {
    const hint = 'Name a copy of the checkpoint file, or what the webhook received.'
    throw new CairnError(
      'FILE_UNREADABLE',
      `The anchor ${anchor} is ${text === undefined ? 'not there' : 'empty'}.`,
      hint,
    )
  }
  if (folder !== undefined && (await realpath(anchor)) === (await realpath(journalOf(folder)).catch(() => ''))) {
    const hint = 'It is read anyway. An anchor is a copy that was kept where this machine cannot change it.'
    throw new CairnError('INVALID_INPUT', "The anchor is the database's own checkpoint file.", hint)
  }
  const keys = publicKey ? [publicKey.trim()] : folder === undefined ? [] : await trustedKeys(folder)
  if (keys.length > 0) return judge(anchor, text, keys, until)
  const hint = 'Pass the key that checkpoint printed, as publicKey or --public-key.'
  throw new CairnError('INVALID_INPUT', 'No key is known here to check the anchor with.', hint)
}

/** Lines may repeat or be out of order, as in a webhook's log. A key counts until it names its successor. */
async function judge(path: string, text: string, keys: string[], until?: string): Promise<Checkpoints> {
  const found: Checkpoints = { heads: new Map(), problems: [] }
  const refuse = (line: number, why: string): void => {
    if (found.problems.length === MAX_PROBLEMS) return
    found.problems.push({ tenant: '', code: 'CHECKPOINT_INVALID', message: `Line ${line} of ${path} ${why}.` })
  }

  const signed = new Map<string, Statement & { line: number }>()
  const lines = text.split(/\r\n|\r|\n/)
  for (const [index, content] of lines.entries()) {
    if (content.trim() === '' || (index === lines.length - 1 && isTorn(content))) continue
    const statement = readStatement(content.trim()) ?? receiptIn(content)
    if (statement) signed.set(statement.signature, { ...statement, line: index + 1 })
    else refuse(index + 1, 'is not a checkpoint, or does not match its signature')
    if (index % 256 === 255) await setImmediate()
  }

  const trusted = new Set(keys)
  const inOrder = [...signed.values()].sort((a, b) => a.at.localeCompare(b.at) || rank(a) - rank(b))
  for (const statement of inOrder.filter(({ at }) => until === undefined || at <= until)) {
    if (!trusted.has(statement.key)) refuse(statement.line, 'is signed by a key that is unknown, or had been retired')
    else if (statement.type === 'rotated') trusted.add(statement.next).delete(statement.key)
    else if (statement.type === 'restored') Object.assign(found, { heads: new Map(), restoredAt: statement.at })
    else if (statement.type !== 'offered') {
      const { chain, seq, hash, at } = statement
      if (!found.heads.has(chain)) found.heads.set(chain, [])
      found.heads.get(chain)?.push({ seq, hash })
      found.signedAt = at
    }
  }
  return found
}

/** What `erase` answers with holds its receipt, and is what people keep. */
function receiptIn(line: string): Statement | undefined {
  try {
    return readStatement(JSON.stringify(JSON.parse(line.trim()).receipt))
  } catch {
    return undefined
  }
}

/** A restore is signed at the same instant as the heads that it left, and comes before them. */
function rank({ type }: Statement): number {
  return type === 'restored' ? 0 : 1
}
