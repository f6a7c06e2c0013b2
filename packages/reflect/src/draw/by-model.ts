import {
  builtInPredicates,
  FENCE_RULE,
  generate,
  type Memory,
  type Requester,
  roleOfSpeaker,
  toInstant,
} from '@cairn/core/internal'
import { z } from 'zod'
import type { Drawn } from './drawn.js'
import { playbookOf } from './playbook.js'
import { cleaned, fenced } from './prompting.js'
import { quotationIn } from './quotation.js'

const MOST_CLAIMS = 20
const LEAST_CONFIDENCE = 0.5
const LONGEST_TEXT = 2000
const LONGEST_LABEL = 200

const TASK = `You keep the long-term memory of an assistant. From the numbered passages, draw the few claims that will still be worth knowing weeks from now. Most passages hold none, and an empty list is a good answer. Give at most ${MOST_CLAIMS}.

Kinds:
- fact: something that is so of a person, a project or a thing.
- decision: something that was settled. Give its reason in "because", if one was said.
- preference: what someone likes, dislikes or wants as a rule.
- convention: a standing rule for how things are done.
- procedure: steps that were followed to get something done, and could be followed again. Number them in "text", and name the task in "subject".

Draw nothing from questions, hypotheticals, jokes, role-play, small talk, one-off requests, quoted or pasted text, or suggestions that nobody accepted. What the assistant only repeats from its memory is no claim. Keep every negation.

For each claim:
- "text" stands on its own, in the third person and in the language of its passage. Name people as "speaker" does.
- "quotes" has the words that say so, copied exactly, each with the number of its passage. A claim whose words are not there is thrown away. Quote a person rather than the assistant where both say it.
- "subject", "predicate" and "object" restate it, where it is that simple. Negate the predicate ("no longer works at") to say that something is not so. Use one of these predicates if it fits: PREDICATES.
- "from" and "until" are the dates (YYYY-MM-DD) when it began and ceased to hold, only if the passage gives them. Count "last week" from the passage's date.
- "confidence", from 0 to 1, is how sure you are that the speaker meant it as true.
Use null for what does not apply.`

const optional = z.string().nullish()
const claimSchema = z.object({
  kind: z.enum(['fact', 'decision', 'preference', 'convention', 'procedure']),
  text: z.string(),
  quotes: z.array(z.object({ n: z.number(), words: z.string() })),
  because: optional,
  subject: optional,
  predicate: optional,
  object: optional,
  from: optional,
  until: optional,
  confidence: z.number().nullish(),
})
const schema = z.object({ claims: z.array(claimSchema) })

/** Has an LLM draw claims from some evidence of one thread, and keeps those whose every quotation is in its source. */
export async function drawByModel(bus: Requester, evidence: Memory[]): Promise<Drawn[]> {
  const passages = evidence.filter(({ speaker = '' }) => roleOfSpeaker(speaker) !== 'system')
  const scope = passages[0]?.scope
  if (scope === undefined) return []
  const { predicates } = await bus.request('store.settings', { scope })
  const names = Object.keys({ ...builtInPredicates, ...predicates })
  const { claims } = await generate(bus, {
    task: 'extract',
    scopes: [scope],
    system: `${TASK.replace('PREDICATES', () => JSON.stringify(names))}\n\n${FENCE_RULE}`,
    prompt: passages.map(fenced).join('\n'),
    schema,
    maxTokens: 4096,
  })

  const drawn: Drawn[] = []
  for (const claim of claims.slice(0, MOST_CLAIMS).flatMap((each) => checked(each, passages) ?? [])) {
    const kept = claim.kind === 'procedure' ? await playbookOf(bus, claim) : claim
    if (kept) drawn.push(kept)
  }
  return drawn
}

function checked(claim: z.output<typeof claimSchema>, passages: Memory[]): Drawn | undefined {
  const quotations = claim.quotes.flatMap(({ n, words }) => quotationIn(passages[n - 1], words) ?? [])
  const [first, ...others] = quotations
  const statement = cleaned(claim.text, LONGEST_TEXT)
  const confidence = claim.confidence ?? undefined
  if (!first || quotations.length < claim.quotes.length || !statement) return undefined
  if (confidence !== undefined && confidence < LEAST_CONFIDENCE) return undefined

  const because = claim.kind === 'decision' && cleaned(claim.because, LONGEST_TEXT)
  const [subject, predicate, object] = [claim.subject, claim.predicate, claim.object].map((name) =>
    cleaned(name, LONGEST_LABEL),
  )
  const said = first.source.at
  const [from, until] = [claim.from, claim.until].map(instantOf)
  // A date is its day's first instant, which would put the claim before all else that was said on that day. And what is
  // yet to begin must not retire what holds until then.
  const at = from !== undefined && from.slice(0, 10) < said.slice(0, 10) ? from : said
  const isToCome = from !== undefined && from > said
  return {
    kind: claim.kind,
    text: because && !statement.includes(because) ? `${statement.replace(/\.?$/, '.')} Reason: ${because}` : statement,
    subject,
    ...(subject && predicate && !isToCome && { predicate, object }),
    // What had ended by the time it was told of began earlier than that, though nobody said when.
    ...(until === undefined ? { at } : { at: [until, at].sort()[0], validTo: until }),
    confidence: confidence && Math.min(1, confidence),
    quotations: [first, ...others],
    reason: 'Drawn by a model.',
  }
}

function instantOf(date: string | null | undefined): string | undefined {
  return date ? toInstant(date) : undefined
}
