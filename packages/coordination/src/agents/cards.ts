import {
  type Agent,
  CairnError,
  type Call,
  holds,
  keyIdentity,
  type Memory,
  type Parsed,
  type Requester,
  tenantOf,
} from '@cairn/core/internal'
import { commit } from '../commit.js'
import { asMetadata, held } from '../records.js'

const MOST_AGENTS = 10_000

export async function registerAgent(call: Call, { scope, card, requestId }: Parsed<'registerAgent'>): Promise<Agent> {
  const { principal } = call.context
  const record = { scope, kind: 'agent', key: card.name, text: textOf(card), metadata: asMetadata({ card }) }

  const [id = ''] = await commit(call, { scope, name: 'registerAgent', requestId }, async () => {
    const keys = [String(keyIdentity(record))]
    const { memories } = await call.request('store.lookup', { tenant: tenantOf(scope), keys })
    const holder = memories.find(({ status }) => status === 'active')
    if (holder && holder.author !== principal.id && !holds(principal, 'admin', scope)) {
      const hint = 'Choose another name, or ask an admin of the scope to replace that card.'
      throw new CairnError('FORBIDDEN', `Someone else registered that name, as memory ${holder.id}.`, hint)
    }
    return { steps: [{ record, expectNew: !holder }] }
  })
  return agentOf(await call.request('get', { id }))
}

/** By name. Of two with one name, a read in a scope sees both. */
export async function agentsIn(bus: Requester, scope: string): Promise<Agent[]> {
  const cards = await bus.request('store.latest', { scope, filter: { kind: 'agent' }, limit: MOST_AGENTS })
  return cards.map(agentOf).sort((a, b) => a.name.localeCompare(b.name, 'en'))
}

function agentOf(memory: Memory): Agent {
  const { id, scope, author, recordedAt, metadata } = held<Pick<Agent, 'card'>>(memory)
  return { id, scope, name: metadata.card.name, card: metadata.card, author, registeredAt: recordedAt }
}

/** What a card is found by. */
export function textOf({ name, description, skills }: Agent['card']): string {
  return [[name, description].filter(Boolean).join(': '), ...skills.map(lineOf)].join('\n')
}

export function lineOf({ name, description, tags = [], examples = [] }: Agent['card']['skills'][number]): string {
  return [name, description, tags.join(', '), ...examples].filter(Boolean).join('. ')
}
