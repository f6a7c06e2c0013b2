import {
  CairnError,
  contentIdentity,
  isEvidence,
  isStructural,
  keyIdentity,
  type Link,
  type Memory,
  type Patch,
} from '@cairn/core'
import { type Admission, type Claim, recordClaim, succeeding, trustOf, type Verdict } from './claim.js'
import { about, type Decision, type Stamp, updated } from './decision.js'
import type { State } from './state.js'

export function decideRemember(state: State, claim: Claim, verdict: Verdict, stamp: Stamp): Decision {
  return admit(state, claim, { verdict, ...rulesOf(state, claim) }, stamp)
}

/** Records a claim, unless it repeats a live one. */
export function admit(
  state: State,
  claim: Claim,
  { merge, ...admission }: Omit<Admission, 'previous'> & { merge: boolean },
  stamp: Stamp,
): Decision {
  const { verdict } = admission
  const holder = state.holderOf(keyIdentity(claim))
  const content = contentIdentity(succeeding(claim, holder))

  const candidates = claim.key === undefined ? (merge ? state.withContent(content) : []) : holder ? [holder] : []
  const same = candidates.find((memory) => isLive(memory, stamp.now) && contentIdentity(memory) === content)
  if (!same) return recordClaim(state, claim, { ...admission, previous: holder }, stamp)

  // A repeat is the same memory. What it adds is kept, unless the gate would have held it back.
  const additions = verdict.status === 'active' ? additionsOf(state, claim, same) : {}
  return about(same.id, updated(same, additions, { by: stamp.by, rule: verdict.rule }))
}

function isLive({ status, expiresAt }: Memory, now: string): boolean {
  return status === 'active' && (expiresAt === undefined || expiresAt > now)
}

function additionsOf(state: State, claim: Claim, memory: Memory): Patch {
  const { title, importance, pinned, expiresAt, validTo, subject, predicate, object } = claim
  return {
    ...{ title, importance, pinned, expiresAt, validTo, subject, predicate, object },
    tags: union(memory.tags, claim.tags),
    sources: union(
      memory.sources,
      claim.sources?.filter((id) => id !== memory.id),
    ),
    quotes: union(memory.quotes, claim.quotes),
    links: claim.links && distinct([...(memory.links ?? []), ...claim.links]),
    metadata: claim.metadata && { ...memory.metadata, ...claim.metadata },
    trust: memory.trust === 'stated' ? trustOf(state, claim) : undefined,
  }
}

function union(held: string[] = [], added: string[] = []): string[] | undefined {
  return added.length === 0 ? undefined : [...new Set([...held, ...added])]
}

function distinct(links: Link[]): Link[] {
  return [...new Map(links.map((link) => [`${link.type} ${link.to}`, link])).values()]
}

export function rulesOf(state: State, { scope, kind }: Claim): { merge: boolean } {
  if (isEvidence({ kind })) {
    throw new CairnError('INVALID_INPUT', `A ${kind} is evidence, not a claim.`, 'Record it with capture or import.')
  }
  if (isStructural({ kind })) {
    throw new CairnError('INVALID_INPUT', `The kind ${kind} is structural, not a claim.`, 'Use its own operations.')
  }
  const { kinds } = state.settingsOf(scope)
  const rules = Object.hasOwn(kinds, kind) ? kinds[kind] : undefined
  if (rules) return rules
  const hint = `Use one of ${Object.keys(kinds).join(', ')}, or declare it for the scope: cairn configure --kinds '{"${kind}": {}}'`
  throw new CairnError('INVALID_INPUT', `The scope has no kind "${kind}".`, hint)
}
