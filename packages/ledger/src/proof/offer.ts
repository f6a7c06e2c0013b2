import { createHash } from 'node:crypto'
import { CairnError, type Entry, FORMAT_VERSION, type Input, type Offer } from '@cairn/core/internal'
import { canonicalJson, commitmentTo, hashOf, isSalt } from '../chain/hash.js'
import { anyKey } from './keys.js'
import { readStatement, STATEMENT_FORMAT, signStatement } from './statement.js'

type Page = Input<'ledger.signOffer'>

export async function signOffer(page: Page, folder: string | undefined): Promise<Offer> {
  const { key } = await anyKey(folder)
  const signed = signStatement({ type: 'offered', digest: digestOf(page) }, new Date().toISOString(), key)
  return { ...page, fingerprint: signed.key, at: signed.at, signature: signed.signature }
}

export function checkOffer({ fingerprint: key, at, signature, ...page }: Offer): undefined {
  const statement = { format: STATEMENT_FORMAT, type: 'offered', digest: digestOf(page), at, key, signature }
  if (!readStatement(JSON.stringify(statement))) throw unsound('is not as it was signed')
  for (const { entries } of page.memories) {
    for (const [index, entry] of entries.entries()) {
      const problem = problemOf(entry, page.chain, entries[index - 1])
      if (problem) throw unsound(`holds entry ${entry.seq}, which ${problem}`)
    }
  }
}

function problemOf(entry: Entry, chain: string, before: Entry | undefined): string | undefined {
  const { format, body, salt } = entry
  if (format > FORMAT_VERSION) {
    throw new CairnError('VERSION_UNSUPPORTED', `The peer writes the newer format ${format}.`, 'Upgrade this Cairn.')
  }
  if (hashOf(entry) !== entry.hash) return 'does not match its hash'
  if (body === null || salt === null || !isSalt(salt) || commitmentTo(body, salt) !== entry.commitment) {
    return 'does not match its commitment'
  }
  const follows = before
    ? entry.memory === before.memory && entry.seq > before.seq && entry.type !== 'recorded'
    : entry.type === 'recorded'
  const isLinked = entry.seq !== Number(before?.seq) + 1 || entry.prev === before?.hash
  return entry.chain === chain && follows && isLinked ? undefined : 'is out of its place'
}

/** An entry's hash stands for all of it. */
function digestOf({ memories, ...page }: Page): string {
  const hashed = memories.map(({ entries, ...terms }) => ({ ...terms, entries: entries.map(({ hash }) => hash) }))
  return createHash('sha256')
    .update(canonicalJson({ ...page, memories: hashed }))
    .digest('hex')
}

function unsound(problem: string): CairnError {
  const hint = 'Run `cairn verify` on the side that sent it. Nothing of this page was written.'
  return new CairnError('PEER_UNTRUSTED', `The page of changes ${problem}.`, hint)
}
