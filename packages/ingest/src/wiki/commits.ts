import {
  ancestryOf,
  keyIdentity,
  type Memory,
  type Output,
  type Parsed,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core/internal'
import { pagesIn } from './page.js'
import { recordsNamedIn } from './references.js'
import { namesOf, Wiki } from './wiki.js'

/** A commit that changes more says nothing of any one file, and is kept with only so many. */
export const MOST_FILES = 100
const MOST_PATH_BYTES = 32 * 1024
const MOST_NAMED = 50
const LONGEST_NAME = 12

const WORD = /[\p{L}\p{N}]+(?:[-_][\p{L}\p{N}]+)*/gu
/** What "feat(billing): …" is about. */
const SUBJECT = /^\w+\(([^()\n]+)\)!?:/
/** Main has not become part of a piece of work by being merged into its branch. */
const MERGED_INTO = /^(Merge .*?) into .*/

type Commit = Pick<Memory, 'text' | 'metadata'>

interface Naming {
  page: Memory
  /** A branch is work on what it names. A message may only refer to it. */
  type: 'implements' | 'mentions'
}

export async function captureCommits(
  bus: Requester,
  { scope, commits }: Parsed<'captureCommits'>,
): Promise<Output<'captureCommits'>> {
  const tenant = tenantOf(scope)
  const identityOf = (key: string): string => String(keyIdentity({ scope, kind: 'commit', key, text: '' }))
  const held = await bus.request('store.lookup', { tenant, keys: commits.map(({ hash }) => identityOf(hash)) })
  const known = new Set([...held.memories.map(keyIdentity), ...held.erased.keys()])
  const fresh = commits.filter(({ hash }) => !known.has(identityOf(hash)))
  if (fresh.length === 0) return { added: 0, skipped: commits.length }

  const namedBy = namingsIn(new Wiki((await pagesIn(bus, scope)).filter(({ privateTo }) => privateTo === undefined)))
  const steps = fresh.map(({ hash, text, speaker, at, branch, shallow, files: all }): Step => {
    const metadata = { ...pathsOf(all), changed: all.length, ...(branch && { branch }), ...(shallow && { shallow }) }
    const links = namedBy({ text, metadata }).map(({ page, type }) => ({ type, to: page.id }))
    const record = { scope, kind: 'commit', key: hash, title: hash.slice(0, 7), text, speaker, at, metadata }
    return { record: { ...record, ...(links.length > 0 && { links }) } }
  })
  const { changes } = await bus.request('ledger.apply', { tenant, steps })
  return { added: changes, skipped: commits.length - changes }
}

/** Finds the pages that a commit names: by a record's number, or by a page's id or the name of its file. */
export function namingsIn(wiki: Wiki): (commit: Commit) => Naming[] {
  const byName = new Map(
    wiki.pages.flatMap((page) => namesOf(page).map((name) => [partsOf(name).join('-'), page] as const)),
  )

  /** A name of one word is too likely a chance, unless it is all of one of the `wholes`. */
  function pagesNamed(text: string, wholes: string[]): Memory[] {
    const runs = (text.match(WORD) ?? []).flatMap((word) => runsOf(partsOf(word)))
    const named = [...runs, ...wholes.map((whole) => partsOf(whole).join('-'))].map((name) => byName.get(name))
    return [...recordsNamedIn(text).map((number) => wiki.numbered(number)[0]), ...named].filter(
      (page) => page !== undefined,
    )
  }

  return ({ text, metadata }) => {
    const branch = String(metadata?.branch ?? '')
    const message = text.replace(MERGED_INTO, '$1')
    const worked = new Set(pagesNamed(branch, branch.split('/')))
    const named = new Set([...worked, ...pagesNamed(message, SUBJECT.exec(message)?.slice(1) ?? [])])
    return [...named].slice(0, MOST_NAMED).map((page) => ({ page, type: worked.has(page) ? 'implements' : 'mentions' }))
  }
}

/** With the folders that they lie in, so that a filter finds the commits of a folder too. */
function pathsOf(all: string[]): { files: string[]; folders: string[] } {
  for (let most = MOST_FILES; ; most >>= 1) {
    const files = all.slice(0, most).map((file) => file.normalize('NFC'))
    const paths = { files, folders: [...new Set(files.flatMap((file) => ancestryOf(file).slice(0, -1)))] }
    if (Buffer.byteLength(JSON.stringify(paths)) <= MOST_PATH_BYTES) return paths
  }
}

function partsOf(name: string): string[] {
  return (
    name
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? ['?']
  )
}

/** Each stretch of two parts or more. */
function runsOf(parts: string[]): string[] {
  return parts.flatMap((first, start) => {
    const rest = parts.slice(start + 1, start + LONGEST_NAME)
    return rest.map((_, index) => [first, ...rest.slice(0, index + 1)].join('-'))
  })
}
