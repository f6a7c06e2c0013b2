import { audienceKey, evidenceKinds, FENCE_RULE, fence, generate, type Requester } from '@cairn/core/internal'
import { z } from 'zod'
import type { Drawn } from './drawn.js'
import { threadOf } from './progress.js'
import { fenced } from './prompting.js'
import { quotationIn } from './quotation.js'

const SOUGHT = 30
const SHOWN = 6

const TASK = `You are given a procedure, and numbered passages from other conversations. Say which passages show the same procedure being followed or laid down, for the same task and with the same main steps. For each, copy exactly the words that show it. A passage that only mentions the topic does not count, and an empty list is a good answer.`

const schema = z.object({ quotes: z.array(z.object({ n: z.number(), words: z.string() })) })

/** A procedure becomes a playbook once another conversation shows it too. Until then its evidence is all there is. */
export async function playbookOf(bus: Requester, procedure: Drawn): Promise<Drawn | undefined> {
  const { text, subject: title, confidence, quotations } = procedure
  const [{ source }] = quotations
  const { scope } = source
  const query = { scope, text: `${title ?? ''}\n${text}`, kind: [...evidenceKinds], limit: SOUGHT }
  const passages = (await bus.request('retrieval.related', query))
    .filter((other) => other.scope === scope && audienceKey(other) === audienceKey(source))
    .filter((other) => threadOf(other) !== threadOf(source))
    .slice(0, SHOWN)
  if (passages.length === 0) return undefined

  const { quotes } = await generate(bus, {
    task: 'extract',
    scopes: [scope],
    system: `${TASK}\n\n${FENCE_RULE}`,
    prompt: [fence(text, { role: 'procedure', title }), ...passages.map(fenced)].join('\n'),
    schema,
  })
  const others = quotes.flatMap(({ n, words }) => quotationIn(passages[n - 1], words) ?? [])
  if (others.length === 0) return undefined
  const reason = 'Drawn by a model, from a procedure that recurs.'
  return { kind: 'skill', title, text, confidence, quotations: [...quotations, ...others], reason }
}
