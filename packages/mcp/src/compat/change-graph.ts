import { CairnError } from '@cairn/core'
import type { PartStore } from './part-store.js'
import { identityOf, type Part, type Stored } from './parts.js'
import type { Added, Addition, Deletion, Entity, Relation } from './schemas.js'

// An entity is written after its observations and trashed after them, so repeating a call that was cut off finishes it.

export async function createEntities(store: PartStore, entities: Entity[]): Promise<Entity[]> {
  const known = new Set((await store.read('entity')).map(({ name }) => name))
  const created = entities.filter(({ name }) => !known.has(name))
  const copies = new Map<string, number>()
  const placed = created.map((entity) => {
    const copy = copies.get(entity.name)
    copies.set(entity.name, (copy ?? 0) + 1)
    return { ...entity, copy }
  })
  await store.write(
    placed.flatMap(({ name, copy, observations }) => observations.map((text) => observation(name, text, copy))),
  )
  await store.write(placed.map(({ name, entityType, copy }) => ({ graph: 'entity', name, entityType, copy })))
  return created
}

export async function createRelations(store: PartStore, relations: Relation[]): Promise<Relation[]> {
  const known = new Set((await store.read('relation')).map(identityOf))
  const created = relations.filter((each) => !known.has(identityOf(relation(each))))
  await store.write(created.map(relation))
  return created
}

export async function addObservations(store: PartStore, additions: Addition[]): Promise<Added[]> {
  const names = new Set((await store.read('entity')).map(({ name }) => name))
  const unknown = additions.find(({ entityName }) => !names.has(entityName))
  if (unknown) {
    const hint = 'Create it with create_entities first. Nothing was added.'
    throw new CairnError('NOT_FOUND', `Entity with name ${unknown.entityName} not found`, hint)
  }
  const held = await observationsOf(store, additions)
  const known = new Set(held.map(identityOf))
  const results = additions.map(({ entityName, contents }) => {
    const addedObservations = contents.filter((text) => !known.has(identityOf(observation(entityName, text))))
    for (const text of addedObservations) known.add(identityOf(observation(entityName, text)))
    return { entityName, addedObservations }
  })
  const parts = results.flatMap((added) => added.addedObservations.map((text) => observation(added.entityName, text)))
  await store.write(parts, held)
  return results
}

export async function deleteEntities(store: PartStore, entityNames: string[]): Promise<void> {
  const doomed = new Set(entityNames)
  const observations = await observationsOf(
    store,
    entityNames.map((entityName) => ({ entityName })),
  )
  const relations = (await store.read('relation')).filter(({ from, to }) => doomed.has(from) || doomed.has(to))
  await store.trash([...observations, ...relations])
  await store.trash((await store.read('entity')).filter(({ name }) => doomed.has(name)))
}

export async function deleteObservations(store: PartStore, deletions: Deletion[]): Promise<void> {
  const doomed = deletions.flatMap(({ entityName, observations }) =>
    observations.map((text) => observation(entityName, text)),
  )
  await store.trash(among(await observationsOf(store, deletions), doomed))
}

export async function deleteRelations(store: PartStore, relations: Relation[]): Promise<void> {
  await store.trash(among(await store.read('relation'), relations.map(relation)))
}

async function observationsOf(store: PartStore, wanted: { entityName: string }[]): Promise<Stored[]> {
  const names = new Set(wanted.map(({ entityName }) => entityName))
  const found = await store.read('observation', names.size === 1 ? wanted[0]?.entityName : undefined)
  return found.filter(({ name }) => names.has(name))
}

function among(stored: Stored[], wanted: Part[]): Stored[] {
  const identities = new Set(wanted.map(identityOf))
  return stored.filter((part) => identities.has(identityOf(part)))
}

function observation(name: string, content: string, copy?: number): Part {
  return { graph: 'observation', name, content, copy }
}

function relation(ends: Relation): Part {
  return { graph: 'relation', ...ends }
}
