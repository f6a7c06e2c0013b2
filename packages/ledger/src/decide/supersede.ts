import { audienceOf, CairnError, isEvidence, type Parsed } from '@cairn/core/internal'
import { revising } from '../revise/timeline.js'
import { recordClaim, type Verdict } from './claim.js'
import { about, type Decision, refuseWorking, type Stamp, wrongStatus } from './decision.js'
import { rulesOf } from './remember.js'
import type { State } from './state.js'

export function decideSupersede(
  state: State,
  { id, reason, ...fields }: Omit<Parsed<'supersede'>, 'requestId'>,
  verdict: Verdict,
  stamp: Stamp,
): Decision {
  const previous = state.get(id)
  refuseWorking(previous)
  if (isEvidence(previous)) {
    const hint = 'Remember what is true now as a claim, or forget this one.'
    throw new CairnError('INVALID_STATE', `Memory ${id} is evidence, which is kept word for word.`, hint)
  }
  if (previous.kind === 'document') {
    // Its chunks name it by id: under a successor, no later import would retire them.
    const hint = 'Add or import the document again with its new content, or forget it.'
    throw new CairnError('INVALID_STATE', `Memory ${id} is a document, whose text comes from its source.`, hint)
  }
  if (previous.status !== 'active') {
    // A caller who lost our reply may ask again under a new request id, and history must not grow.
    const done = state.activeIn(previous.lineage ?? id).find((memory) => memory.id === previous.supersededBy)
    if (done?.text === fields.text) return about(done.id)
    throw wrongStatus(previous, 'supersede')
  }
  if (fields.kind !== undefined && fields.kind !== previous.kind) {
    // Both must be kinds of claim that the scope has.
    for (const kind of [previous.kind, fields.kind]) rulesOf(state, { ...previous, kind })
  }
  // How the memory is filed carries over. What it says, and what that rested on, does not.
  const { scope, kind, key, title, tags, metadata, importance, pinned, masked, classification, privateTo } = previous
  const stated = {
    scope,
    kind,
    key,
    title,
    tags,
    metadata,
    importance,
    pinned,
    masked,
    classification,
    privateTo,
    ...fields,
  }
  const claim = { ...stated, ...audienceOf(stated, ...(fields.sources ?? []).map((source) => state.get(source))) }
  if (claim.privateTo !== privateTo) {
    const hint = 'Leave out that source, or remember the text as a memory of its own.'
    throw new CairnError(
      'INVALID_INPUT',
      `Memory ${id} is shared, and a private source would hide its successor.`,
      hint,
    )
  }
  return revising(state, recordClaim(state, claim, { previous, verdict, reason }, stamp), stamp)
}
