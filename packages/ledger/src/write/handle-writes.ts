import { createHash } from 'node:crypto'
import {
  type Bus,
  type Call,
  contentIdentity,
  keyIdentity,
  lineageOf,
  type Memory,
  type Parsed,
  type Principal,
  parseSelector,
  settingsOf,
  tenantOf,
} from '@cairn/core/internal'
import { decideCapture, turnKeys } from '../decide/capture.js'
import { decideConfigure } from '../decide/configure.js'
import { decideMove } from '../decide/move.js'
import { admit, rulesOf } from '../decide/remember.js'
import { decideReview } from '../decide/review.js'
import { decideSupersede } from '../decide/supersede.js'
import { decideForget, decideRecover } from '../decide/trash.js'
import { decideUpdate, relabels } from '../decide/update.js'
import { neededToRevise } from '../revise/needs.js'
import { withOvertaken } from '../revise/plain.js'
import { commandOf } from './apply.js'
import { addressed, addressedSteps, dependants, sourcesOf } from './audience.js'
import type { Write, Written } from './command.js'
import { Writer } from './writer.js'

/** Turns each write into a command: what must be looked up, and the pure function that then decides. */
export function handleWrites(bus: Bus): void {
  const writer = new Writer(bus)

  function write(call: Call, name: string, input: object, { scope, requestId, ...command }: Write): Promise<Written> {
    const { context } = call
    const json = JSON.stringify([name, input])
    const request = requestId
      ? { requestId: receiptOf(context.principal, requestId), digest: digestOf(json) }
      : undefined
    return writer.write({ weight: json.length, ...command, tenant: tenantOf(scope), context, requestId, request })
  }

  async function writeOne(call: Call, name: string, input: object, command: Write): Promise<Memory> {
    const { memory, ids } = await write(call, name, input, command)
    return memory ?? call.request('get', { id: String(ids[0]) })
  }

  /** What `remember` and `propose` share: the gate's verdict, and all that the claim may repeat or replace. */
  async function writeClaim(
    call: Call,
    name: 'remember' | 'propose',
    { requestId, revise, ...stated }: Parsed<'remember'>,
  ): Promise<Memory> {
    const given = await addressed(call, stated)
    const claim = revise === false ? given : await withOvertaken(call, given)
    const trust = name === 'propose' ? 'derived' : undefined
    const verdict = await call.request('governance.gate', { ...claim, trust: trust ?? 'stated' })
    const { ids, topics } = await neededToRevise(call, revise === false ? [] : [claim])
    const keys = present([keyIdentity(claim)])
    const byKeyAlone = keys.length > 0 && verdict.status === 'active'
    const contents = byKeyAlone ? [] : present([contentIdentity(claim)])
    return writeOne(call, name, stated, {
      scope: claim.scope,
      requestId,
      needs: { keys, contents, topics, ids: [...(claim.sources ?? []), ...ids], settings: [claim.scope] },
      decide: (state, stamp) => admit(state, claim, { verdict, trust, revise, ...rulesOf(state, claim) }, stamp),
    })
  }

  bus.handle('remember', (input, call) => writeClaim(call, 'remember', input))
  bus.handle('propose', (input, call) => writeClaim(call, 'propose', input))

  bus.handle('capture', async ({ requestId, ...input }, call) => {
    const capture = await addressed(call, input)
    const { ids, count } = await write(call, 'capture', input, {
      scope: capture.scope,
      requestId,
      needs: { keys: present(turnKeys(capture)), settings: [capture.scope] },
      decide: (state, stamp) => decideCapture(state, capture, stamp),
    })
    return { ids, added: count, skipped: ids.length - count }
  })

  bus.handle('supersede', async ({ requestId, ...input }, call) => {
    const old = await call.request('get', { id: input.id })
    await sourcesOf(call, { scope: old.scope, sources: input.sources })
    const { id: _, reason: __, ...fields } = input
    const claim = { scope: old.scope, kind: old.kind, ...fields }
    const verdict = await call.request('governance.gate', { ...claim, trust: 'stated' })
    const { topics } = await neededToRevise(call, [claim])
    return writeOne(call, 'supersede', input, {
      scope: old.scope,
      requestId,
      needs: { ids: [old.id, ...(input.sources ?? [])], lineages: [lineageOf(old)], topics, settings: [old.scope] },
      decide: (state, stamp) => decideSupersede(state, input, verdict, stamp),
    })
  })

  bus.handle('update', async ({ requestId, ...input }, call) => {
    const memory = await call.request('get', { id: input.id })
    const following = input.classification || input.purposes ? await dependants(call, memory) : []
    const { scope, kind, text, title, sources, quotes } = memory
    const labels = { tags: input.tags ?? undefined, metadata: input.metadata ?? undefined }
    const claim = { scope, kind, text, title, sources, quotes, ...labels, trust: 'stated' } as const
    const verdict = relabels(memory, input) ? await call.request('governance.gate', claim) : undefined
    return writeOne(call, 'update', input, {
      scope: memory.scope,
      requestId,
      needs: { ids: [memory.id, ...following] },
      decide: (state, stamp) => decideUpdate(state, input, stamp, following, verdict),
    })
  })

  for (const [name, decide] of [
    ['forget', decideForget],
    ['recover', decideRecover],
  ] as const) {
    bus.handle(name, async ({ requestId, ...input }, call) => {
      const memory = await call.request('get', { id: input.id })
      return writeOne(call, name, input, {
        scope: memory.scope,
        requestId,
        needs: name === 'recover' ? await neededToServe(call, memory) : { ids: [memory.id] },
        decide: (state, stamp) => decide(state, input, stamp),
      })
    })
  }

  bus.handle('move', async ({ requestId, ...input }, call) => {
    const { path, subtree } = parseSelector(input.from)
    const both = [input.from, subtree ? `${input.to}/**` : input.to]
    const { count } = await write(call, 'move', input, {
      scope: path,
      requestId,
      needs: { scopes: both, settings: both },
      decide: (state, stamp) => decideMove(state, input, bus.limits, stamp),
    })
    return { count }
  })

  bus.handle('configure', async ({ requestId, ...input }, call) => {
    const { scope } = input
    const needs = { settings: [scope] }
    await write(call, 'configure', input, {
      scope,
      requestId,
      needs,
      decide: (state, stamp) => decideConfigure(state, input, stamp),
    })
    const { settings } = await call.request('store.lookup', { tenant: tenantOf(scope), ...needs })
    return { scope, ...settingsOf(scope, settings) }
  })

  bus.handle('review', async ({ requestId, ...input }, call) => {
    const memory = await call.request('get', { id: input.id })
    return writeOne(call, 'review', input, {
      scope: memory.scope,
      requestId,
      needs: await neededToServe(call, memory),
      decide: (state, stamp) => decideReview(state, input, call.context.principal, stamp),
    })
  })

  bus.handle('ledger.outcome', async ({ tenant, requestId }, call) => {
    const requestIds = [receiptOf(call.context.principal, requestId)]
    return (await call.request('store.lookup', { tenant, requestIds })).receipts[0]?.outcome
  })

  bus.handle('ledger.apply', async (input, call) => {
    const command = await commandOf(
      call,
      { ...input, steps: await addressedSteps(call, input.tenant, input.steps) },
      bus.limits,
    )
    // Drafts get new ids on each try, so a retry is known by its request id alone.
    const { ids, count } = await write(call, 'apply', { tenant: input.tenant }, command)
    return { ids, changes: count }
  })
}

/** Each principal that comes through a door has request ids of its own, so none can take or replay another's. */
function receiptOf({ id, grants }: Principal, requestId: string): string {
  return grants ? `${digestOf(id)} ${requestId}` : requestId
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url')
}

/** What a memory that becomes active may have to take the place of. */
async function neededToServe(call: Call, memory: Memory): Promise<Write['needs']> {
  const { ids, topics } = await neededToRevise(call, [memory])
  return {
    ids: [memory.id, ...ids],
    lineages: [lineageOf(memory)],
    keys: present([keyIdentity(memory)]),
    contents: present([contentIdentity(memory)]),
    topics,
    settings: [memory.scope],
  }
}

function present(identities: (string | undefined)[]): string[] {
  return identities.filter((identity) => identity !== undefined)
}
