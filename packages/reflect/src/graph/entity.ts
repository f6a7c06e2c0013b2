import {
  audienceOf,
  CairnError,
  type Draft,
  distinctNames,
  foldName,
  getNode,
  isEntity,
  isId,
  type Memory,
  namesOf,
  nearestNamed,
  type Output,
  type Parsed,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core/internal'

const MOST_ALIASES = 100

/** Only an entity of the very scope is added to: one further up is shared with others. */
export async function addEntity(bus: Requester, input: Parsed<'addEntity'>): Promise<Memory> {
  const { scope, name, tags, metadata, requestId } = input
  const [added, dropped] = [[input.aliases ?? []].flat(), [input.dropAliases ?? []].flat()]
  if (added.length > MOST_ALIASES) {
    throw new CairnError('LIMIT_EXCEEDED', `One call can add ${MOST_ALIASES} aliases.`, 'Give fewer.')
  }
  const bearers = isId(name)
    ? [await getEntity(bus, scope, name)].map((found) => requireOwn(found, scope))
    : await bus.request('store.entities', { scope, names: [name] })
  const held = nearestNamed(
    bearers.filter((bearer) => bearer.scope === scope),
    name,
  )
  const aliases = distinctNames([held?.text ?? name, ...added]).slice(1)
  await refuseTaken(bus, scope, aliases, held?.text ?? name)

  const draft = held ? restated(held) : { scope, kind: 'entity', text: name }
  const steps: Step[] = [{ record: { ...draft, ...(aliases.length > 0 && { aliases }), tags, metadata } }]
  if (held && dropped.length > 0) {
    const kept = held.aliases?.filter((alias) => !dropped.map(foldName).includes(foldName(alias)))
    steps.unshift({ change: held.id, set: { aliases: kept?.length ? kept : null }, expectedVersion: held.version })
  }
  const { ids } = await bus.request('ledger.apply', { tenant: tenantOf(scope), steps, requestId })
  return bus.request('get', { id: String(ids.at(-1)) })
}

export async function entities(
  bus: Requester,
  { scope, name, limit }: Parsed<'entities'>,
): Promise<Output<'entities'>> {
  const items =
    name === undefined
      ? await bus.request('store.latest', { scope, filter: { kind: 'entity' }, only: 'claims', limit })
      : (await bus.request('store.entities', { scope, names: [name] })).reverse()
  return { items: items.slice(0, limit) }
}

/** The draft that the ledger takes for this very entity. */
export function restated(held: Memory): Draft {
  return { scope: held.scope, kind: held.kind, text: held.text, ...audienceOf(held) }
}

export function bears(entity: Pick<Memory, 'text' | 'aliases'>, name: string): boolean {
  return namesOf(entity).map(foldName).includes(foldName(name))
}

export async function getEntity(bus: Requester, scope: string, reference: string): Promise<Memory> {
  const node = await getNode(bus, scope, reference)
  if (isEntity(node)) return node
  const hint = 'Name an entity. To merge claims, use `consolidate`.'
  throw new CairnError('INVALID_INPUT', `Memory ${node.id} is a ${node.kind}, not an entity.`, hint)
}

/** A write touches only the scope that it names, though it sees those above. */
export function requireOwn(memory: Memory, scope: string): Memory {
  if (memory.scope === scope) return memory
  const message = `That would change ${memory.id}, which is in ${memory.scope} and not in ${scope}.`
  throw new CairnError('INVALID_SCOPE', message, 'Name that scope. A link can also start from its other end.')
}

async function refuseTaken(bus: Requester, scope: string, names: string[], own: string): Promise<void> {
  const bearers = await bus.request('store.entities', { scope, names })
  const other = bearers.find((bearer) => bearer.scope === scope && !bears(bearer, own))
  if (!other) return
  const hint =
    'If the two are one, make this entity without that alias and merge the other into it with `mergeEntities`.'
  throw new CairnError('KEY_CONFLICT', `The entity ${other.id} already bears one of those aliases.`, hint)
}
