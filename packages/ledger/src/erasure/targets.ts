import { isUtf8 } from 'node:buffer'
import {
  ancestryOf,
  CairnError,
  type Call,
  cancelled,
  changeOf,
  type Doomed,
  type Memory,
  parseSelector,
  type Scanned,
  type ScanQuery,
} from '@cairn/core/internal'
import type { Seed } from './cascade.js'
import { Names, stringsIn } from './names.js'

export type Target = { id: string } | { scope: string; session?: string; person?: Names }

interface Asked {
  id?: string
  scope?: string
  session?: string
  person?: string | string[]
}

/** The fields that hold no words of anyone's. */
const MECHANICAL = new Set(
  'id scope kind status trust at recordedAt validTo expiresAt version origin importance confidence'.split(' '),
)

export function targetOf({ id, scope, session, person }: Asked): Target {
  const narrowed = [session, person].filter((given) => given !== undefined).length
  if (id !== undefined && scope === undefined && narrowed === 0) return { id }
  if (id === undefined && scope !== undefined && narrowed <= 1) {
    return { scope, session, person: person === undefined ? undefined : new Names([person].flat()) }
  }
  const message =
    narrowed === 0
      ? 'Cannot erase: give an id or a scope, and not both.'
      : 'Cannot erase: give a session or a person, with the scope to look in and no id.'
  throw new CairnError(
    'INVALID_INPUT',
    message,
    'Nothing was erased. A scope that ends in /** takes in those below it.',
  )
}

/** The memories that a target names, before any cascade. A person gains the aliases of their entities. */
export async function seedsOf(call: Call, target: Target): Promise<Seed[]> {
  if ('id' in target) return [{ id: target.id, why: 'target' }]
  const { scope, session, person } = target
  const whyOf = person
    ? await personTest(call, scope, person)
    : ({ memory }: Scanned) => (session === undefined || memory.session === session ? 'target' : undefined)
  const seeds: Seed[] = []
  for await (const found of scan(call, { scope, history: person !== undefined })) {
    const why = whyOf(found)
    if (why) seeds.push({ id: found.memory.id, why })
  }
  return seeds
}

/** What a memory, or a change to one, says. */
export function wordsOf(fields: object): string[] {
  const { links, data, ...rest } = fields as Partial<Pick<Memory, 'links' | 'data'>>
  const attached = Buffer.from(data ?? '', 'base64')
  return [
    ...Object.entries(rest).flatMap(([name, value]) => (MECHANICAL.has(name) ? [] : stringsIn(value))),
    ...(links ?? []).flatMap(({ label }) => label ?? []),
    ...(data && isUtf8(attached) ? [attached.toString()] : []),
  ]
}

async function personTest(
  call: Call,
  scope: string,
  names: Names,
): Promise<(found: Scanned) => Doomed['why'] | undefined> {
  const { path } = parseSelector(scope)
  const entities = new Map<string, string[]>()
  // A memory can point to an entity that its scope inherits.
  for (const each of [...ancestryOf(path).slice(0, -1), scope]) {
    for await (const { memory } of scan(call, { scope: each, kind: 'entity' })) {
      if (namesOf(memory).some((name) => names.is(name))) entities.set(memory.id, namesOf(memory))
    }
  }
  names.add([...entities.values()].flat())

  return ({ memory, entries = [] }) => {
    if (names.is(memory.author) || names.is(memory.speaker)) return 'by'
    const isLinked = memory.kind !== 'entity' && memory.links?.some(({ to }) => entities.has(to))
    if (entities.has(memory.id) || isLinked || names.is(memory.subject) || names.is(memory.object)) return 'about'
    // What it said before an update, and the reasons given for its changes, are in the ledger too.
    const past = entries.flatMap((entry) => {
      const body = changeOf(entry)?.body ?? { by: '' }
      return wordsOf({ ...('memory' in body && body.memory), ...('set' in body && body.set), reason: body.reason })
    })
    const below = memory.scope.slice(path.length).split('/')
    return [...wordsOf(memory), ...past, ...below].some((text) => names.occurIn(text)) ? 'named' : undefined
  }
}

function namesOf(entity: Memory): string[] {
  return stringsIn([entity.text, entity.title, 'aliases' in entity && entity.aliases])
}

async function* scan(call: Call, query: ScanQuery): AsyncIterable<Scanned> {
  const { signal } = call.context
  for await (const page of await call.request('store.scan', query)) {
    if (signal?.aborted) throw cancelled(signal.reason)
    yield* page
  }
}
