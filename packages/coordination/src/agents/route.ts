import {
  type Agent,
  type Degraded,
  fence,
  type Hit,
  type Output,
  type Parsed,
  parseSelector,
  type Requester,
} from '@cairn/core/internal'
import { z } from 'zod'
import { askModel } from '../ask-model.js'
import { brief } from '../records.js'
import { agentsIn, lineOf, textOf } from './cards.js'

type Choice = Pick<Output<'route'>, 'agent' | 'by' | 'reason'>

const MOST_CANDIDATES = 20
const LONGEST_CARD = 2000
/** The points that the `vector` step must give a card that shares no word with the task: a cosine of about 0.2. */
const NEAR = -1.2

const INSTRUCTION =
  'Choose the numbered agent whose card best fits the task, or null if none can do it. Give your reason in one sentence.'

export async function route(bus: Requester, { scope, query }: Parsed<'route'>): Promise<Output<'route'>> {
  const agents = await agentsIn(bus, scope)
  if (agents.length === 0) {
    return { agent: null, by: 'search', reason: 'No agent is registered here.', candidates: [], degraded: [] }
  }
  const { hits, degraded } = await bus.request('recall', {
    scope,
    query,
    kind: 'agent',
    limit: MOST_CANDIDATES,
    peek: true,
  })
  const ranked = hits.flatMap((hit) => agents.filter(({ id }) => id === hit.id).map((agent) => ({ agent, hit })))
  // A model may see a fit that the search does not, so the others fill the list.
  const shortlist = [...new Set([...ranked.map(({ agent }) => agent), ...agents])].slice(0, MOST_CANDIDATES)

  const choice = (await byModel(bus, scope, query, shortlist, degraded)) ?? bySearch(ranked)
  const candidates = ranked.map(({ agent, hit }) => ({ name: agent.name, score: hit.score, terms: hit.why.terms }))
  return { ...choice, candidates, degraded }
}

function bySearch(ranked: { agent: Agent; hit: Hit }[]): Choice {
  const best = ranked.find(
    ({ hit: { why } }) => why.terms.length > 0 || (why.ranks.vector && (why.parts.vector ?? 0) > NEAR),
  )
  if (!best)
    return { agent: null, by: 'search', reason: 'No card shares a word with the task, or is near it in meaning.' }
  const { agent, hit } = best
  const { terms, ranks } = hit.why
  const shared = (text: string): number =>
    terms.filter((term) => text.toLowerCase().includes(term.toLowerCase())).length
  const [skill] = agent.card.skills
    .filter((each) => shared(lineOf(each)) > 0)
    .sort((a, b) => shared(lineOf(b)) - shared(lineOf(a)))
  const grounds = [
    terms.length > 0 && `shares words with the task (${terms.join(', ')})`,
    ranks.vector && (ranks.vector === 1 ? 'is the nearest in meaning' : `is number ${ranks.vector} by meaning`),
  ]
  const where = skill ? ` The skill that fits best is ${JSON.stringify(skill.name)}.` : ''
  return { agent, by: 'search', reason: `Its card ${grounds.filter(Boolean).join(' and ')}.${where}` }
}

async function byModel(
  bus: Requester,
  scope: string,
  task: string,
  agents: Agent[],
  degraded: Degraded[],
): Promise<Choice | undefined> {
  const cards = agents.map(({ card }, index) => fence(brief(textOf(card), LONGEST_CARD), { agent: index + 1 }))
  const reply = await askModel(
    bus,
    {
      task: 'route',
      scopes: [...new Set([parseSelector(scope).path, ...agents.map((agent) => agent.scope)])],
      system: INSTRUCTION,
      prompt: [...cards, fence(task, { is: 'the task' })].join('\n'),
      schema: z.object({ agent: z.int().min(1).max(agents.length).nullable(), reason: z.string().max(1000) }),
    },
    degraded,
  )
  return reply && { agent: agents[(reply.agent ?? 0) - 1] ?? null, by: 'llm', reason: reply.reason }
}
