import {
  audienceKey,
  type Call,
  type Draft,
  isInstruction,
  type Output,
  relationsOf,
  stancesOf,
  statementOf,
} from '@cairn/core/internal'
import { statementIn } from './draw/by-rules.js'
import { speakerOf } from './draw/subject.js'

const NEAREST = 50
const CHANGE = /\b(?:left|quit|resigned|moved|relocated|started|now|no longer|any ?more)\b/i

/**
 * Two plain sentences that only differ were each vouched for by whoever stated them, and both hold. So they are read
 * only when one says that something has changed, which also spares nearly every write a search.
 */
export async function readChange(call: Call, claim: Draft): Promise<Output<'reflect.readChange'>> {
  const change = CHANGE.test(claim.text) ? read(claim, call.context.principal.id) : undefined
  const statement = change && statementOf(change)
  if (!statement) return undefined
  const { scope } = claim
  const relations = relationsOf((await call.request('store.settings', { scope })).predicates)
  const names = stancesOf(statement, relations).flatMap(({ relation }) => relation.names)
  const text = [statement.subject, statement.object, ...names].join(' ')
  // A write must not wait for a model.
  const found = await call.request('retrieval.related', { scope, text, limit: NEAREST, byKeyword: true })
  const near = found
    .filter((peer) => peer.scope === scope && audienceKey(peer) === audienceKey(claim))
    .filter((peer) => !statementOf(peer) || !statementOf(claim))
    .flatMap((peer) => read(peer, peer.author) ?? [])
  return { change, near }
}

/** What has a key is replaced under that key. */
function read<Claim extends Draft>(claim: Claim, author: string): Claim | undefined {
  if (statementOf(claim)) return claim
  if (claim.key !== undefined || isInstruction(claim)) return undefined
  const speaker = String(speakerOf({ speaker: claim.speaker ?? 'user', author }))
  const statement = statementIn(claim.text, speaker, claim.at ?? new Date().toISOString())
  return statement && { ...claim, ...statement }
}
