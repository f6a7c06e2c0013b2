import { createHash } from 'node:crypto'
import { audienceOf, type Draft, keyIdentity, type Memory, type Requester, type Settings } from '@cairn/core/internal'
import { REPLACES } from '../../graph/connect.js'
import type { Holdings } from '../holdings.js'
import type { Writer } from './writer.js'

export type Action = 'merge' | 'promote' | 'summarise'

/** Its key says what it is a proposal about, so that one which was rejected is not made again. */
export interface Proposal extends Draft {
  key: string
  sources: string[]
}

/** What proposals for one scope are made from. */
export interface Material extends Holdings {
  bus: Requester
  settings: Settings
  writer: Writer
  dryRun: boolean
}

export function keyFor(action: Action, about: Memory[]): string {
  const ids = about.map(({ id }) => id).sort()
  return `${action}:${createHash('sha256').update(ids.join()).digest('hex').slice(0, 16)}`
}

export function isSummary({ key }: Memory): boolean {
  return key?.startsWith('summarise:') ?? false
}

/** A caller's key names a topic that they will write to again, and a claim under another would not follow. */
export function isReplaceable({ key }: Memory): boolean {
  return key === undefined || /^(?:merge|promote):[\da-f]{16}$/.test(key)
}

/** The last proposal that was made under a key, whatever has become of it. */
export async function earlier(
  { bus, tenant, scope }: Material,
  key: string,
  like: Memory,
): Promise<Memory | undefined> {
  const identity = String(keyIdentity({ ...audienceOf(like), scope, kind: 'note', text: '', key }))
  return (await bus.request('store.lookup', { tenant, keys: [identity] })).memories[0]
}

/** A claim that takes the place of others, and is filed as they were. The first of them leads. */
export function inPlaceOf(members: Memory[], key: string): Proposal {
  const [leader, ...others] = members as [Memory, ...Memory[]]
  const { scope, kind, text, title, speaker, validTo, expiresAt } = leader
  const { subject, predicate, object } = members.find((member) => member.subject) ?? leader
  const tags = [...new Set(members.flatMap((member) => member.tags ?? []))]
  const importances = members.flatMap(({ importance }) => importance ?? [])
  const metadata = members.toReversed().flatMap((member) => member.metadata ?? [])
  return {
    ...{ scope, kind, text, key, title, speaker, validTo, expiresAt, subject, predicate, object },
    ...audienceOf(leader, ...others),
    at: members.map(({ at }) => at).sort()[0],
    tags: tags.length > 0 ? tags : undefined,
    metadata: metadata.length > 0 ? Object.assign({}, ...metadata) : undefined,
    importance: importances.length > 0 ? Math.max(...importances) : undefined,
    pinned: members.some(({ pinned }) => pinned) || undefined,
    sources: members.map(({ id }) => id),
    links: members.map(({ id }) => ({ type: REPLACES, to: id })),
  }
}
