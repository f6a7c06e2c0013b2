import { contentIdentity, keyIdentity, type Link, type Memory, type Patch, statementOf } from '@cairn/core/internal'
import { Timeline, timesOf } from '../revise/timeline.js'
import { about, type Decision, type Stamp, updated } from './decision.js'
import type { State } from './state.js'

export interface Merging {
  /** Whether its kind lets the same text be the same memory. */
  merge: boolean
  /** Whether it was drawn from its sources, with nobody asking for this very claim. */
  drawn?: boolean
  /** With false, its subject and predicate are not weighed against those of other claims. */
  revise?: boolean
}

interface Repeating extends Merging {
  rule: string
  /** Whether its `at` is only the time of the write. */
  undated?: boolean
}

/** Saying a thing again within this time, with no date, says nothing new about when it holds. */
const SAME_OCCASION_MS = 60 * 60 * 1000
const MOST_TIMES = 64
const MOST_QUOTES = 16

/** If a claim, with the status that the gate gave it, repeats a memory: what that memory gains by it. */
export function repeatOf(state: State, claim: Memory, how: Repeating, stamp: Stamp): Decision | undefined {
  const { merge, drawn, revise = true, rule } = how
  const content = contentIdentity(claim)
  const key = keyIdentity(claim)
  const twins = state
    .withContent(content)
    .filter((twin) => twin.id !== claim.id && (key === undefined ? merge : keyIdentity(twin) === key))
  const timeline = new Timeline(state, claim, stamp)
  const attribution = { by: stamp.by, rule }

  const isLive = ({ status, expiresAt }: Memory): boolean =>
    status === 'active' && (expiresAt === undefined || expiresAt > stamp.now)
  // Other words are dropped only if they are a model's or a rule's, for what those were drawn from remains.
  const isSame = (other: Memory): boolean => contentIdentity(other) === content || (drawn === true && hasSources(claim))
  const toldApart = (twin: Memory): boolean =>
    timeline.agree(twin, claim) && !(claim.validTo && claim.validTo === twin.validTo)
  const inTime = revise && key === undefined && merge && statementOf(claim) !== undefined
  const same = inTime
    ? (timeline.continuedBy(claim).find(isSame) ?? twins.find((twin) => isLive(twin) && !toldApart(twin)))
    : twins.find(isLive)

  if (same) {
    // What a repeat adds is kept, unless the gate would have held it back.
    if (claim.status !== 'active') return about(same.id)
    const times = revise ? timesWith(same, timeline.timesJoining(claim, same), claim, how) : {}
    const additions = { ...additionsOf(state, claim, same), ...times }
    const changes = updated(same, additions, attribution)
    const bears = ['at', 'heldAt', 'subject', 'predicate', 'object', 'links']
    const moved = changes.some(({ body }) => 'set' in body && bears.some((field) => field in body.set))
    return about(same.id, revise && moved ? timeline.place(same, changes) : changes)
  }

  const waiting = claim.status !== 'active' && twins.find(({ status }) => status === 'candidate')
  if (waiting) {
    const additions = { ...groundsOf(state, claim, waiting), ...timesWith(waiting, timesOf(claim), claim, how) }
    return about(waiting.id, claim.status === 'candidate' ? updated(waiting, additions, attribution) : [])
  }
  // A candidate that expired was never judged, and has an `expiresAt` to show it.
  const refused =
    drawn && twins.find(({ status, expiresAt }) => status === 'trashed' || (status === 'rejected' && !expiresAt))
  return refused ? about(refused.id) : undefined
}

function hasSources({ sources = [] }: Memory): boolean {
  return sources.length > 0
}

function additionsOf(state: State, claim: Memory, memory: Memory): Patch {
  const { title, importance, pinned, expiresAt, validTo, subject, predicate, object, masked } = claim
  // What was drawn fills the gaps of a claim, and changes nothing that it has.
  const given = Object.entries({
    title,
    importance,
    pinned,
    expiresAt,
    validTo,
    subject,
    predicate,
    object,
    masked,
  }).filter(([field]) => claim.trust !== 'derived' || !(field in memory))
  return {
    ...Object.fromEntries(given),
    ...groundsOf(state, claim, memory),
    tags: union(memory.tags, claim.tags),
    links: claim.links && distinct([...(memory.links ?? []), ...claim.links.filter(({ to }) => to !== memory.id)]),
    metadata: claim.metadata && { ...memory.metadata, ...claim.metadata },
  }
}

/**
 * A repeat never changes trust. A stated claim stands without it, and may not have more trust than a source, so it
 * takes on no derived one.
 */
function groundsOf(state: State, claim: Memory, memory: Memory): Patch {
  const fits = (id: string): boolean =>
    id !== memory.id && (memory.trust !== 'stated' || state.find(id)?.trust !== 'derived')
  return {
    sources: union(memory.sources, claim.sources?.filter(fits)),
    quotes: union(memory.quotes, claim.quotes)?.slice(0, Math.max(MOST_QUOTES, memory.quotes?.length ?? 0)),
  }
}

/** Only a claim with a subject and a predicate can be overtaken by rule, so only it keeps when it was last true. */
function timesWith(memory: Memory, added: string[], claim: Memory, { undated }: Repeating): Patch {
  const held = timesOf(memory)
  if (!statementOf(memory) && !statementOf(claim)) return {}
  if (undated && Date.parse(claim.at) - Date.parse(String(held.at(-1))) < SAME_OCCASION_MS) return {}
  const [at, ...later] = [...new Set([...held, ...added])].sort()
  return { at, heldAt: later.length > 0 ? later.slice(-MOST_TIMES) : undefined }
}

function union(held: string[] = [], added: string[] = []): string[] | undefined {
  return added.length === 0 ? undefined : [...new Set([...held, ...added])]
}

function distinct(links: Link[]): Link[] {
  return [...new Map(links.map((link) => [`${link.type} ${link.to}`, link])).values()]
}
