import {
  type Attribution,
  audienceKey,
  type Change,
  evolve,
  lineageOf,
  type Memory,
  type Relation,
  relationsOf,
  statementOf,
} from '@cairn/core/internal'
import { type Decision, recorded, type Stamp, superseded, updated } from '../decide/decision.js'
import type { State } from '../decide/state.js'
import { agree, type Conflict, conflict, linked, reasons, topicsOf } from './compare.js'
import { namedBy } from './needs.js'

const DISPUTES = {
  'same-time': 'Both are said to hold at the same time.',
  pinned: 'The earlier one is pinned, so no rule retires it.',
  'model-judged': 'A model judged that they cannot both be true.',
}

/** Adds to the decision that admits a claim what follows for the claims that it bears on. */
export function revising(state: State, { memory, ...decision }: Decision & { memory: Memory }, stamp: Stamp): Decision {
  if (memory.status !== 'active') return decision
  return { ...decision, changes: new Timeline(state, memory, stamp).place(memory, decision.changes) }
}

/** The times at which a claim was said to hold, in order. */
export function timesOf({ at, heldAt = [] }: Memory): string[] {
  return [at, ...heldAt]
}

/**
 * A claim among those that it bears on. Each holds from its `at` until the first time after that at which one that
 * conflicts with it held, so what is believed does not depend on the order in which they arrived.
 */
export class Timeline {
  private readonly claims = new Map<string, Memory>()
  private readonly relations: Relation[]
  private readonly changes: Change[] = []

  constructor(
    state: State,
    claim: Memory,
    private readonly stamp: Stamp,
  ) {
    this.relations = statementOf(claim) ? relationsOf(state.settingsOf(claim.scope).predicates) : []
    const found = [
      ...topicsOf(claim, this.relations).flatMap((topic) => state.about(topic)),
      ...namedBy(claim).flatMap((id) => state.find(id) ?? []),
    ]
    // What one principal keeps private must not retire what others are served.
    const peers = found.filter((peer) => peer.scope === claim.scope && audienceKey(peer) === audienceKey(claim))
    for (const peer of peers) this.claims.set(peer.id, peer)
  }

  agree(a: Memory, b: Memory): boolean {
    return agree(a, b, this.relations)
  }

  /** The active claims that cannot hold together with this one. */
  opposing(claim: Memory): Memory[] {
    return this.conflicting(claim).filter(({ status }) => status === 'active')
  }

  /** The claims that say the same, with no change between their time and this one's. The active come first. */
  continuedBy(claim: Memory): Memory[] {
    const last = String(timesOf(claim).at(-1))
    return this.peersOf(claim)
      .filter((peer) => this.agree(peer, claim) && this.joins(peer, last))
      .sort((a, b) => Number(b.status === 'active') - Number(a.status === 'active'))
  }

  /** Those of a claim's times that belong to the span of one that it repeats. */
  timesJoining(claim: Memory, same: Memory): string[] {
    return timesOf(claim).filter((time) => this.joins(same, time))
  }

  /** Takes in a claim and the changes that admit or extend it. Returns those, and all that follow from them. */
  place(claim: Memory, changes: Change[]): Change[] {
    this.claims.set(claim.id, claim)
    this.apply(changes)
    this.settle(claim.id)
    for (const peer of this.peersOf(claim)) {
      const judged = linked(claim, 'contradicts', peer) || linked(this.get(claim.id), 'contradicts', peer)
      if (judged) this.dispute(claim.id, peer.id, 'model-judged')
    }
    return this.changes
  }

  private joins(claim: Memory, time: string): boolean {
    if (time >= claim.at) return claim.validTo === undefined || time < claim.validTo
    return !this.conflicting(claim).some((other) => timesOf(other).some((held) => held > time && held <= claim.at))
  }

  /** Ends the earlier claims at this one, and then this one at the later. */
  private settle(id: string): void {
    const others = (): string[] => this.conflicting(this.get(id)).map((other) => other.id)
    for (const other of others()) this.cut(other, id)
    for (const other of others()) this.cut(id, other, false)
    for (const other of others()) if (this.get(other).at === this.get(id).at) this.dispute(id, other, 'same-time')
  }

  /** Retires a claim at the first time within its span at which the other held. */
  private cut(id: string, otherId: string, otherIsNew = true): void {
    const [claim, other] = [this.get(id), this.get(otherId)]
    const rule = conflict(claim, other, this.relations) as Conflict
    // Turns of one conversation often share a time, and then the later word counts.
    const isLater = otherIsNew ? other.recordedAt >= claim.recordedAt : other.recordedAt > claim.recordedAt
    const hasLastWord = isLater && other.session !== undefined
    const wins = hasLastWord && other.session === claim.session
    const end = timesOf(other).find((time) => time > claim.at || (time === claim.at && wins))
    if (!this.counts(claim) || !this.counts(other)) return
    if (end === undefined || (claim.validTo !== undefined && end >= claim.validTo)) return
    if (claim.pinned && claim.status === 'active') {
      this.dispute(id, otherId, 'pinned')
      return
    }

    const why = { by: this.stamp.by, rule, reason: reasons[rule] }
    const { heldAt = [] } = claim
    const before = heldAt.filter((time) => time < end)
    if (before.length < heldAt.length) this.apply(updated(claim, { heldAt: before.length > 0 ? before : null }, why))
    this.apply([superseded(claim, otherId, end, why)])
    const [at, ...later] = heldAt.filter((time) => time > end || (time === end && !hasLastWord))
    if (at !== undefined) this.resume(claim, at, later, why)
  }

  /** A claim was said to hold again after what has now ended it: from then on it is a new version. */
  private resume(claim: Memory, at: string, later: string[], why: Attribution): void {
    const { supersededBy, heldAt: _, links, ...kept } = claim
    const resumed: Memory = {
      ...kept,
      id: this.stamp.newId(),
      status: 'active',
      at,
      ...(later.length > 0 && { heldAt: later }),
      ...(links && { links: links.filter(({ type }) => type !== 'contradicts') }),
      recordedAt: this.stamp.now,
      version: this.get(claim.id).version + 1,
      lineage: lineageOf(claim),
      parents: [claim.id],
    }
    const again = { by: why.by, rule: 'held-again', reason: 'It was said to hold again after the change.' }
    this.apply([recorded(resumed, again)])
    if (supersededBy) this.apply([superseded(resumed, supersededBy, String(claim.validTo), why)])
    this.settle(resumed.id)
  }

  /** Marks two claims as a contradiction, if both are served. */
  private dispute(id: string, otherId: string, rule: keyof typeof DISPUTES): void {
    const pair = [this.get(id), this.get(otherId)] as const
    if (pair.some(({ status }) => status !== 'active')) return
    for (const [one, other] of [pair, [pair[1], pair[0]] as const]) {
      if (linked(one, 'contradicts', other)) continue
      const links = [...(one.links ?? []), { type: 'contradicts', to: other.id }]
      this.apply(updated(one, { links }, { by: this.stamp.by, rule, reason: DISPUTES[rule] }))
    }
  }

  /** Earliest first. */
  private conflicting(claim: Memory): Memory[] {
    return this.peersOf(claim)
      .filter((peer) => conflict(claim, peer, this.relations))
      .sort((a, b) => Date.parse(a.at) - Date.parse(b.at))
  }

  private peersOf({ id }: Memory): Memory[] {
    return [...this.claims.values()].filter((peer) => peer.id !== id && this.counts(peer))
  }

  /** One that was superseded from its very start never held. */
  private counts({ status, at, validTo, expiresAt }: Memory): boolean {
    if (expiresAt !== undefined && expiresAt <= this.stamp.now) return false
    return status === 'active' || (status === 'superseded' && validTo !== at)
  }

  private get(id: string): Memory {
    return this.claims.get(id) as Memory
  }

  private apply(changes: Change[]): void {
    for (const change of changes) {
      this.changes.push(change)
      const before = this.claims.get(String(change.memory))
      const after = before || change.type === 'recorded' ? evolve(before, change) : undefined
      if (after) this.claims.set(after.id, after)
    }
  }
}
