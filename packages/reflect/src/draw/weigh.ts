import { audienceKey, FENCE_RULE, fence, generate, type Memory, type Requester } from '@cairn/core/internal'
import { z } from 'zod'
import type { Drawn } from './drawn.js'
import { cleaned } from './prompting.js'

const RELATED = 4
const SHOWN_CHARACTERS = 600
const LONGEST_REASON = 300

const TASK = `You keep a long-term memory consistent. You are given beliefs that it holds and new claims, each with a number and the date from which it holds. List each pair of a new claim and a belief that stand in one of these relations:
- repeats: they say the same, and the claim adds nothing.
- changes: they answer the same question, and the later one updates, ends or corrects the earlier.
- contradicts: they cannot both be true, and nothing shows that one came to replace the other.
Things that can be true together, such as two hobbies, or a job and a role at the same company, stand in no relation. When in doubt, leave the pair out. Give each reason in one sentence, without quoting anything.`

const schema = z.object({
  pairs: z.array(
    z.object({
      claim: z.number(),
      belief: z.number(),
      relation: z.enum(['repeats', 'changes', 'contradicts']),
      reason: z.string(),
    }),
  ),
})

type Judged = Omit<z.output<typeof schema>['pairs'][number], 'belief'> & { belief: Memory }

/**
 * Has an LLM weigh new claims against the beliefs nearest to them, for what no predicate's rule would notice. It only
 * says how they stand: which one gives way, the ledger decides by when each held, and only once the gate has let it in.
 */
export async function weighed(bus: Requester, claims: Drawn[]): Promise<Drawn[]> {
  const evidence = claims[0]?.quotations[0].source
  if (!evidence) return []
  const { scope } = evidence
  if (!(await bus.request('llm.available', { task: 'revise', scopes: [scope] }))) return claims
  const found = new Map<string, Memory>()
  for (const { text } of claims) {
    for (const belief of await bus.request('retrieval.related', { scope, text, limit: RELATED })) {
      if (belief.scope === scope && audienceKey(belief) === audienceKey(evidence)) found.set(belief.id, belief)
    }
  }
  const beliefs = [...found.values()]
  if (beliefs.length === 0) return claims

  const shown = (role: string, index: number, text: string, at = evidence.at): string =>
    fence(text.slice(0, SHOWN_CHARACTERS).toWellFormed(), { [role]: index + 1, date: at.slice(0, 10) })
  const { pairs } = await generate(bus, {
    task: 'revise',
    scopes: [scope],
    system: `${TASK}\n\n${FENCE_RULE}`,
    prompt: [
      ...beliefs.map(({ text, at }, index) => shown('belief', index, text, at)),
      ...claims.map(({ text, at }, index) => shown('claim', index, text, at)),
    ].join('\n'),
    schema,
  })
  const judged = pairs.map((pair) => ({ ...pair, belief: beliefs[pair.belief - 1] }))
  return claims.map((claim, index) => {
    const own = judged.filter((pair): pair is Judged => pair.claim === index + 1 && pair.belief !== undefined)
    return own.length > 0 ? asJudged(claim, own) : claim
  })
}

function asJudged(claim: Drawn, pairs: Judged[]): Drawn {
  const reasons = pairs.flatMap((pair) => cleaned(pair.reason, LONGEST_REASON) ?? [])
  const links = pairs
    .filter(({ relation }) => relation !== 'repeats')
    .map(({ relation, belief }) => ({ type: relation === 'changes' ? 'overtakes' : 'contradicts', to: belief.id }))
  const judged = { ...claim, reason: [claim.reason, ...reasons].join(' '), ...(links.length > 0 && { links }) }
  // In the belief's own words, the ledger takes it for the repeat that it is.
  const repeated = pairs.find(({ relation }) => relation === 'repeats')?.belief
  if (!repeated) return judged
  const { kind, text, title, subject, predicate, object } = repeated
  return { ...judged, kind, text, title, subject, predicate, object }
}
