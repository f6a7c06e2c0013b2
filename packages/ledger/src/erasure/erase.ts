import { createHash } from 'node:crypto'
import {
  type Bus,
  CairnError,
  type Call,
  type Change,
  changeOf,
  type ErasureNote,
  newId,
  notFound,
  type Output,
  type Parsed,
  parseSelector,
  shownTo,
  type Tenant,
  tenantOf,
} from '@cairn/core/internal'
import { append, decideBatch, readerOn, storedOf, underLock } from './batch.js'
import { inBatches, type Taken } from './cascade.js'
import { inErasingOrder, planOf, refuseHeld, settingsBelow } from './plan.js'
import { Progress } from './progress.js'
import { STRUCK } from './reason.js'
import { type Signer, signerIn } from './receipt.js'
import { type Target, targetOf } from './targets.js'

/** The tenant's other writers wait for one batch at a time. */
const BATCH = 500

type Erase = Parsed<'erase'>

/** Appends an entry for each memory, on which the store destroys the bodies of its earlier ones. */
export async function erase(bus: Bus, call: Call, input: Erase, keyFolder?: string): Promise<Output<'erase'>> {
  const target = targetOf(input)
  if (input.scrub)
    throw new CairnError('NO_HANDLER', 'Nothing scrubs after an erasure.', 'Install @cairn/governance on this bus.')
  if (input.dryRun) return preview(call, input, target)
  const sign = await signerIn(keyFolder)
  return ('id' in target ? eraseId : eraseIn)({ bus, call, input, target, sign })
}

interface Erasing {
  bus: Bus
  call: Call
  input: Erase
  target: Target
  sign: Signer
}

async function preview(call: Call, input: Erase, target: Target): Promise<Output<'erase'>> {
  const { tenant, taken, settings } = await survey(call, input, target)
  if (!tenant || taken.length + settings === 0) throw nothingIn(input)
  const items = shownTo(call.context.principal, taken).map(({ recordedAt: _, ...item }) => item)
  return {
    erased: false,
    count: taken.length,
    ids: items.map(({ id }) => id),
    items,
    held: taken.filter(({ held }) => held).length,
    settings,
  }
}

/** Whoever erased a memory gets their receipt again. To all others its id is like any that is missing. */
async function eraseId(erasing: Erasing): Promise<Output<'erase'>> {
  const { call, input, sign } = erasing
  const id = String(input.id)
  try {
    return await eraseIn(erasing)
  } catch (error) {
    if (CairnError.from(error).code !== 'NOT_FOUND') throw error
    const found = await call.request('store.erasureOf', { id })
    const note = found && (changeOf(found.entry)?.body as ErasureNote | undefined)
    if (!found || note?.by !== call.context.principal.id) throw error
    const progress = new Progress(found.tenant, String(note.erasure))
    await progress.catchUp(readerOn(call))
    if (progress.done) return answer(erasing, found.entry.chain, progress)
    // The record of the whole erasure did not come along with the chain.
    const erased = { ids: [id], count: 1 }
    return { erased: true, ...erased, receipt: sign(found.entry, erased) }
  }
}

async function eraseIn(erasing: Erasing): Promise<Output<'erase'>> {
  const { call, input, target } = erasing
  const tenant = await tenantOfTarget(call, target)
  if (!tenant) throw nothingIn(input)
  const progress = new Progress(tenant.name, erasureIdOf(call, input))
  await progress.catchUp(readerOn(call))
  if (progress.done) return answer(erasing, tenant.chain, progress)

  const { taken, settings, reason } = await survey(call, input, target)
  if (taken.length + settings + progress.count === 0) throw nothingIn(input)
  refuseHeld(taken, progress.count)
  const { id } = call.context.principal
  const note = { by: 'scope' in target && target.person?.occurIn(id) ? STRUCK : id, reason, erasure: progress.erasure }
  const batches = [...inBatches(inErasingOrder(taken), BATCH)]
  do {
    await eraseBatch(erasing, progress, batches.shift() ?? [], note, batches.length === 0)
    await progress.catchUp(readerOn(call))
    call.context.progress?.({ erased: progress.count, left: batches.flat().length })
  } while (!progress.done && batches.length > 0)
  return answer(erasing, tenant.chain, progress)
}

async function eraseBatch(
  { bus, call, input }: Erasing,
  progress: Progress,
  seeds: Taken[],
  note: ErasureNote,
  isLast: boolean,
): Promise<void> {
  const stored = await underLock(call, progress.tenant, async (chain, tenant) => {
    // The same request may be under way twice.
    await progress.catchUp(chain)
    if (progress.done) return undefined
    const order = { tenant, reach: 'all', now: new Date().toISOString() } as const
    const batch = await decideBatch(call, chain, seeds, order, note)
    const taken = [...batch.cascade.taken.values()]
    refuseHeld(taken, progress.count)

    const subtree = isLast && subtreeOf(call, input)
    const cleared = subtree ? await settingsBelow(chain, tenant.chain, subtree) : { entries: [], scopes: 0 }
    const clearing: Change[] =
      cleared.scopes > 0 ? [{ type: 'cleared', memory: null, body: { ...note, entries: cleared.entries } }] : []
    const outcome = { ids: shownTo(call.context.principal, taken).map(({ id }) => id), count: taken.length }
    const receipts = progress.receipts(outcome, isLast ? { settings: cleared.scopes } : undefined)
    const { entries } = await append(chain, tenant, [...batch.changes, ...clearing], receipts)
    return storedOf(tenant, entries, batch, input.requestId)
  })
  if (stored?.entries.length) bus.emit('stored', stored)
}

async function answer({ call, sign }: Erasing, chain: string, progress: Progress): Promise<Output<'erase'>> {
  const { ids, count, done } = progress
  const [end] = done ? await call.request('store.entries', { chain, after: done.seq - 1, limit: 1 }) : []
  if (!end) throw new CairnError('CHAIN_CONFLICT', 'A restore came in the middle of the erasure.', 'Erase again.')
  return { erased: true, count, ids, settings: done?.settings, receipt: sign(end, progress) }
}

async function survey(
  call: Call,
  input: Erase,
  target: Target,
): Promise<{ tenant?: Tenant; taken: Taken[]; settings: number; reason?: string }> {
  const tenant = await tenantOfTarget(call, target)
  if (!tenant) return { taken: [], settings: 0 }
  const subtree = subtreeOf(call, input)
  const settings = subtree ? (await settingsBelow(readerOn(call), tenant.chain, subtree)).scopes : 0
  return { tenant, settings, ...(await planOf(call, tenant, target, input.reason)) }
}

async function tenantOfTarget(call: Call, target: Target): Promise<Tenant | undefined> {
  const { scope } = 'id' in target ? await call.request('get', target) : target
  return (await call.request('store.lookup', { tenant: tenantOf(parseSelector(scope).path) })).tenant
}

/** The subtree whose settings go too. No agent gets rid of the policy that it works under. */
function subtreeOf({ context }: Call, { scope, session, person, keepSettings }: Erase): string | undefined {
  const isWhole = scope !== undefined && parseSelector(scope).subtree && (session ?? person) === undefined
  return isWhole && !keepSettings && !context.principal.agent ? scope : undefined
}

/** The same for a retry, and for no other request. */
function erasureIdOf({ context }: Call, { requestId, id, scope, session, person }: Erase): string {
  const request = JSON.stringify([requestId ?? newId(), context.principal.id, id, scope, session, person])
  return createHash('sha256').update(request).digest('base64url').slice(0, 22)
}

function nothingIn({ id, scope, session, person }: Erase): CairnError {
  if (id !== undefined) return notFound(id)
  const what = person ? 'nothing by or about that person' : session ? 'no such session' : 'no memories'
  const hint = 'List the scopes to see which exist. End a scope with /** to take in those below it.'
  return new CairnError('NOT_FOUND', `The scope ${scope} holds ${what}.`, hint)
}
