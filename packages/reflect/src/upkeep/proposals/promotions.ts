import { audienceOf, isEvidence, type Memory, type Usage, weigh } from '@cairn/core/internal'
import { z } from 'zod'
import { earlier, inPlaceOf, isReplaceable, isSummary, keyFor, type Material, type Proposal } from './proposal.js'

/** The kinds that are kept in passing, and the one that lasts. */
const PASSING = ['state', 'observation', 'note']
const LASTING = 'fact'

const FEWEST_VOTES = 2
/** With so many uses, one vote is enough. */
const MANY_USES = 10
const LONGEST_QUOTATION = 600

const INSTRUCTION =
  'This passage has often proved useful. Restate what it says as one short claim that stands on its own, in its ' +
  'language, naming the speaker in place of "I". Add nothing. If it states nothing that lasts, give null.'

const reply = z.object({ claim: z.string().max(2000).nullable() })

/** What has proved useful is proposed as a fact: in place of a passing claim, or beside evidence. */
export async function* promotions(material: Material, busy: Set<string>): AsyncIterable<Proposal> {
  const { bus, scope } = material
  for (const { memory, usage } of await weigh(bus, await bus.request('store.praised', { scope }))) {
    const key = keyFor('promote', [memory])
    const isPassing = PASSING.includes(memory.kind) && isReplaceable(memory) && !isSummary(memory)
    if (!hasProved(usage) || busy.has(memory.id) || !(isPassing || isEvidence(memory))) continue
    if (await earlier(material, key, memory)) continue
    if (isPassing) yield { ...inPlaceOf([memory], key), kind: LASTING }
    else yield* claimFrom(material, memory, key)
  }
}

function hasProved({ helpful, unhelpful, uses }: Usage): boolean {
  return helpful - unhelpful >= (uses >= MANY_USES ? 1 : FEWEST_VOTES)
}

async function* claimFrom({ bus, tenant, writer }: Material, evidence: Memory, key: string): AsyncIterable<Proposal> {
  const { id, scope, at, speaker } = evidence
  const drawn = await bus.request('store.referrers', { tenant, ids: [id], types: ['source'] })
  if (drawn.some((claim) => claim.status === 'active' && !isSummary(claim))) return
  const written = await writer.ask(INSTRUCTION, [evidence], reply)
  const text = written ? written.claim?.trim() : evidence.text.length <= LONGEST_QUOTATION && evidence.text
  if (text) yield { scope, kind: LASTING, text, key, at, speaker, sources: [id], ...audienceOf(evidence) }
}
