import type { Requester } from '../bus/types.js'
import { CairnError } from '../errors.js'
import { foldName } from '../model/graph.js'
import { isId } from '../model/ids.js'
import type { Memory } from '../model/memory.js'
import { isWithin } from '../model/scope.js'

/** The memory that has this id, or the entity that bears this name, among what a read in `scope` sees. */
export async function findNode(bus: Requester, scope: string, reference: string): Promise<Memory | undefined> {
  if (isId(reference)) return (await bus.request('store.nodes', { scope, ids: [reference] }))[0]
  const bearers = await bus.request('store.entities', { scope, names: [reference] })
  const nearest = nearestNamed(bearers, reference)
  if (nearest && bearers.some((entity) => !isWithin(nearest.scope, entity.scope))) {
    const hint = `Read in one scope, or give an id: ${bearers.map(({ id }) => id).join(', ')}.`
    throw new CairnError('INVALID_INPUT', `Entities in several scopes of ${scope} bear that name.`, hint)
  }
  return nearest
}

export async function getNode(bus: Requester, scope: string, reference: string): Promise<Memory> {
  const node = await findNode(bus, scope, reference)
  if (node) return node
  const what = isId(reference) ? `no active memory ${reference}` : 'no entity of that name'
  const hint =
    'Give the scope that it is in. `entities` lists the names that a scope knows, and `settle` waits for those of new claims.'
  throw new CairnError('NOT_FOUND', `The scope ${scope} sees ${what}.`, hint)
}

/** Of the entities that bear a name: the one in the deepest scope, and there one whose own name it is, or the first. */
export function nearestNamed(bearers: Memory[], name: string): Memory | undefined {
  const isAlias = ({ text }: Memory): number => Number(foldName(text) !== foldName(name))
  return bearers.toSorted((a, b) => b.scope.length - a.scope.length || isAlias(a) - isAlias(b))[0]
}
