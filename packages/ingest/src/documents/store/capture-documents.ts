import {
  type Audience,
  audienceKey,
  audienceOf,
  CairnError,
  type Call,
  canSee,
  keyIdentity,
  type Memory,
  type Output,
  type Parsed,
  SYSTEM,
  tenantOf,
} from '@cairn/core/internal'
import { chunkKey, documentKey } from '../keys.js'
import { decideDocument, type Given, type Held, type Plan } from './decide.js'
import { AT_ONCE, applyEach, membersOf } from './members.js'
import { release, rename } from './rename.js'
import { summaryJobs } from './summarise.js'

type Filing = Audience & { scope: string }

const MOST_TRIES = 8

/** The documents are written together or not at all. Only a rename, and retiring very many chunks, are writes apart. */
export async function captureDocuments(
  input: Parsed<'captureDocuments'>,
  call: Call,
): Promise<Output<'captureDocuments'>> {
  const { documents, scope, private: isPrivate, classification, purposes } = input
  const privateTo = isPrivate ? call.context.principal.id : undefined
  const filing = { scope, ...audienceOf({ privateTo, classification, purposes }) }
  if (new Set(documents.map(({ source }) => documentKey(source))).size < documents.length) {
    throw new CairnError('INVALID_INPUT', 'Two of the documents have the same source.', 'Give each its own.')
  }
  for (let tries = 1; ; tries++) {
    try {
      return { items: await attempt(call, documents, filing) }
    } catch (error) {
      const lostRace = error instanceof CairnError && ['VERSION_CONFLICT', 'NOT_FOUND'].includes(error.code)
      if (!lostRace || tries === MOST_TRIES) throw error
    }
  }
}

async function attempt(call: Call, documents: Given[], filing: Filing): Promise<Plan['result'][]> {
  const { scope } = filing
  const sources = documents.flatMap(({ source, renamedFrom }) => (renamedFrom ? [source, renamedFrom] : source))
  const found = await holders(call, { ...filing, kind: 'document' }, sources.map(documentKey))
  const now = new Date().toISOString()
  const plans: Plan[] = []
  for (const given of documents) {
    const holder = found.get(documentKey(given.source))
    if (typeof holder === 'string') {
      const result = { id: holder, outcome: 'erased', added: 0, skipped: given.chunks.length, retired: 0 } as const
      plans.push({ steps: [], retirements: [], result: { ...result, chunks: [] } })
      continue
    }
    const former = given.renamedFrom === undefined ? undefined : found.get(documentKey(given.renamedFrom))
    const document = await standing(call, given, holder, former, filing)
    plans.push(decideDocument(given, await heldOf(call, given, document), filing, now))
  }

  const retirements = plans.flatMap((plan) => plan.retirements)
  if (retirements.length > AT_ONCE) await applyEach(call, scope, retirements.splice(0))
  const steps = [...plans.flatMap((plan) => plan.steps), ...retirements]
  const results = plans.map(({ result }) => result)
  const whole = results.filter(({ outcome }, index) => {
    const { more, id } = documents[index] as Given
    return !more && outcome !== 'erased' && (outcome !== 'unchanged' || id !== undefined)
  })
  const jobs = await summaryJobs(
    call,
    scope,
    whole.map(({ id }) => id),
  )
  if (steps.length > 0) await call.request('ledger.apply', { tenant: tenantOf(scope), steps, jobs })
  return results
}

/** The active document that the given one is a version of: the one under its source, brought back or renamed if need be. */
async function standing(
  call: Call,
  given: Given,
  holder: Memory | undefined,
  former: Memory | string | undefined,
  filing: Filing,
): Promise<Memory | undefined> {
  if (holder) check(call, holder, filing)
  if (holder?.status === 'active') return holder
  if (given.id !== undefined) {
    throw new CairnError(
      'KEY_CONFLICT',
      'The document was forgotten or renamed while it was being added.',
      'Add it again if it is still wanted.',
    )
  }
  if (typeof former === 'object' && former.status === 'active') {
    check(call, former, filing)
    return rename(call, former, given.source, holder)
  }
  if (holder && holder.status !== 'superseded') return call.request('recover', { id: holder.id })
  if (holder) await release(call, holder)
  return undefined
}

function check({ context }: Call, holder: Memory, { classification, purposes }: Filing): void {
  if (!canSee(context.sight, holder)) {
    throw new CairnError(
      'FORBIDDEN',
      'That source names a document that your grant does not read.',
      'Give yours another.',
    )
  }
  if (holder.kind !== 'document') {
    throw new CairnError(
      'KEY_CONFLICT',
      `Memory ${holder.id} holds the document's key.`,
      'Give the document another source.',
    )
  }
  if (
    audienceKey({ ...holder, ...(classification && { classification }), ...(purposes && { purposes }) }) !==
    audienceKey(holder)
  ) {
    const hint = `Change them first with update, on ${holder.id}, or leave them out. Nothing was written.`
    throw new CairnError('INVALID_STATE', 'The document is held with another classification, or other purposes.', hint)
  }
}

async function heldOf(call: Call, given: Given, document: Memory | undefined): Promise<Held> {
  if (!document) return { chunks: new Map(), members: [] }
  const { scope, session, privateTo } = document
  return {
    document,
    chunks: await holders(call, { scope, session, privateTo, kind: 'chunk' }, given.chunks.map(chunkKey)),
    members: given.more ? [] : await membersOf(call, document),
  }
}

/** For each of the keys that is held, its memory, even if the caller cannot see it, or the id of the erased one that had it. */
async function holders(
  call: Call,
  like: Pick<Memory, 'scope' | 'kind' | 'session' | 'privateTo'>,
  keys: string[],
): Promise<Map<string, Memory | string>> {
  const identityOf = (key: string): string => String(keyIdentity({ ...like, key, text: '' }))
  const { memories, erased } = await call.request(
    'store.lookup',
    {
      tenant: tenantOf(like.scope),
      keys: keys.map(identityOf),
    },
    { principal: SYSTEM },
  )
  const byKey = new Map(memories.map((memory) => [memory.key, memory]))
  return new Map(
    keys.flatMap((key) => {
      const holder = byKey.get(key) ?? erased.get(identityOf(key))
      return holder ? [[key, holder]] : []
    }),
  )
}
