import {
  type Audience,
  audienceOf,
  type Call,
  type Memory,
  notFound,
  type Requester,
  type Step,
  SYSTEM,
  tenantOf,
} from '@cairn/core/internal'
import { versionsOf } from '../history.js'

type Labelled = Audience & { scope: string; sources?: string[] }

/**
 * Gives what is about to be written its audience: the one that it asks for, narrowed to that of its sources. This comes
 * before the decision, since the audience is part of the identity under which a claim is looked up.
 */
export async function addressed<Claim extends Labelled>(call: Call, claim: Claim): Promise<Claim> {
  return narrowed(call, claim, await sourcesOf(call, claim))
}

/** A source that the caller cannot see is a missing one. */
export async function sourcesOf(call: Call, { scope, sources = [] }: Labelled): Promise<Audience[]> {
  const audiences = await audiencesAt(call, tenantOf(scope), sources)
  return sources.map((id) => audiences.get(id) ?? missing(id))
}

/** As `addressed`, for each draft and capture of a write. A draft may rest on one before it. */
export async function addressedSteps(call: Call, tenant: string, steps: Step[]): Promise<Step[]> {
  const cited = steps.flatMap((step) => ('record' in step && step.record.sources) || [])
  const audiences = await audiencesAt(call, tenant, cited)
  return steps.map((step) => {
    if ('capture' in step) return { capture: narrowed(call, step.capture, []) }
    if (!('record' in step)) return step
    const { id, sources = [] } = step.record
    const record = narrowed(
      call,
      step.record,
      sources.map((source) => audiences.get(source) ?? missing(source)),
    )
    if (id !== undefined) audiences.set(id, record)
    return { ...step, record }
  })
}

/** The other versions of a memory, and all that rests on any of them however far off, seen or unseen. */
export async function dependants(bus: Requester, memory: Memory): Promise<string[]> {
  const unseen = { principal: SYSTEM }
  const tenant = tenantOf(memory.scope)
  const versions = versionsOf(await bus.request('store.lineage', { id: memory.id }, unseen))
  const found = new Set(versions.map(({ id }) => id))
  for (let ids = [...found]; ids.length > 0; ) {
    const drawn = await bus.request('store.referrers', { tenant, ids, types: ['source'] }, unseen)
    ids = drawn.map(({ id }) => id).filter((id) => !found.has(id))
    for (const id of ids) found.add(id)
  }
  found.delete(memory.id)
  return [...found]
}

function narrowed<Claim extends Labelled>({ context }: Call, claim: Claim, sources: Audience[]): Claim {
  const { private: isPrivate, privateTo = isPrivate ? context.principal.id : undefined, ...rest } = claim
  return { ...rest, ...audienceOf({ ...claim, privateTo }, ...sources) } as Claim
}

async function audiencesAt(call: Call, tenant: string, ids: string[]): Promise<Map<string, Audience>> {
  if (ids.length === 0) return new Map()
  const { memories } = await call.request('store.lookup', { tenant, ids: [...new Set(ids)] })
  return new Map(memories.map((memory) => [memory.id, memory]))
}

function missing(id: string): never {
  throw notFound(id)
}
