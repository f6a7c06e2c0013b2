import {
  isEntity,
  isEvidence,
  isId,
  isStructural,
  type Memory,
  namesOf,
  type Output,
  type Parsed,
  type Requester,
  weigh,
} from '@cairn/core/internal'
import { getEntity } from '../graph/entity.js'
import { mentioning } from '../graph/suggestions.js'
import { contradictionsOf } from './contradicted.js'
import { isStale } from './fading.js'
import { withStrength } from './findings.js'

/** The most claims that are weighed from each way of finding them. */
const MOST_FOUND = 1000
const MOST_MENTIONS = 200
const USUAL_IMPORTANCE = 0.5

interface Subject {
  entities: Memory[]
  /** What is linked to those entities, and the claims about them that are not. */
  memories: Memory[]
}

export async function profile(
  bus: Requester,
  { scope, of, limit, now }: Parsed<'profile'>,
): Promise<Output<'profile'>> {
  const { entities, memories } = await gather(bus, scope, of)
  const moment = now ?? new Date().toISOString()
  const holds = ({ validTo }: Memory): boolean => validTo === undefined || validTo > moment
  const claims = distinct(memories).filter((memory) => !isEvidence(memory) && !isStructural(memory) && holds(memory))
  const weight = ({ pinned, importance = USUAL_IMPORTANCE, strength }: ReturnType<typeof withStrength>): number =>
    Number(pinned ?? false) + importance * strength
  const best = (await weigh(bus, claims, now))
    .map((claim) => ({ ...withStrength(claim), stale: isStale(claim) }))
    .sort((a, b) => weight(b) - weight(a) || b.recordedAt.localeCompare(a.recordedAt))
    .slice(0, limit)

  const pairs = await contradictionsOf(bus, scope, best)
  const items = best.map((claim) => {
    const rivals = pairs.flatMap(([a, b]) => (a.id === claim.id ? b.id : b.id === claim.id ? a.id : []))
    return rivals.length > 0 ? { ...claim, contradictedBy: rivals } : claim
  })
  const ids = [...new Set(best.flatMap(({ links = [] }) => links.map(({ to }) => to)))]
  const around = distinct([...memories, ...(await bus.request('store.nodes', { scope, ids }))])
  const related = around.filter((memory) => isEntity(memory) && !entities.some(({ id }) => id === memory.id))
  return { ...(entities[0] && { entity: entities[0] }), items, related: related.slice(0, limit) }
}

/** A name needs no entity: claims that mention it, or that its bearer made in the first person, count too. */
async function gather(bus: Requester, scope: string, of: string | undefined): Promise<Subject> {
  const latest = { scope, only: 'claims', limit: MOST_FOUND } as const
  if (of === undefined) return { entities: [], memories: await bus.request('store.latest', { ...latest, filter: {} }) }

  const entities = isId(of)
    ? [await getEntity(bus, scope, of)]
    : (await bus.request('store.entities', { scope, names: [of] })).sort((a, b) => b.scope.length - a.scope.length)
  const [text = of, ...aliases] = entities.flatMap(namesOf)
  const hop = { scope, except: [], direction: 'both' as const, fanOut: MOST_FOUND, limit: MOST_FOUND }
  const linked = await bus.request('store.adjacent', { ...hop, from: entities.map(({ id }) => id) })
  const spoken = await bus.request('store.latest', { ...latest, filter: { speaker: [of, text, ...aliases] } })
  const memories = [
    ...linked.map(({ memory }) => memory),
    ...(await mentioning(bus, scope, { text, aliases }, MOST_MENTIONS)),
    ...spoken.filter((claim) => claim.subject === undefined && /\b(?:I|[Mm]y)\b/.test(claim.text)),
  ]
  return { entities, memories }
}

function distinct(memories: Memory[]): Memory[] {
  return [...new Map(memories.map((memory) => [memory.id, memory])).values()]
}
