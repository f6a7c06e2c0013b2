import { createHash } from 'node:crypto'
import {
  type Bus,
  type Call,
  contentIdentity,
  keyIdentity,
  lineageOf,
  type Memory,
  type Principal,
  parseSelector,
  settingsOf,
  tenantOf,
} from '@cairn/core'
import { decideCapture, turnKeys } from '../decide/capture.js'
import type { Claim, Verdict } from '../decide/claim.js'
import { decideConfigure } from '../decide/configure.js'
import { decideMove } from '../decide/move.js'
import { decideRemember } from '../decide/remember.js'
import { decidePropose, decideReview } from '../decide/review.js'
import { decideSupersede } from '../decide/supersede.js'
import { decideForget, decideRecover } from '../decide/trash.js'
import { decideUpdate } from '../decide/update.js'
import { commandOf } from './apply.js'
import { addressed, addressedSteps, dependants, sourcesOf } from './audience.js'
import type { Write, Written } from './command.js'
import { erase } from './erase.js'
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

  bus.handle('remember', async ({ requestId, ...stated }, call) => {
    const claim = await addressed(call, stated)
    const verdict = await gate(call, claim)
    const key = keyIdentity(claim)
    return writeOne(call, 'remember', stated, {
      scope: claim.scope,
      requestId,
      needs: {
        ...(key ? { keys: [key] } : { contents: present([contentIdentity(claim)]) }),
        ids: claim.sources,
        settings: [claim.scope],
      },
      decide: (state, stamp) => decideRemember(state, claim, verdict, stamp),
    })
  })

  bus.handle('capture', async ({ requestId, ...input }, call) => {
    const capture = await addressed(call, input)
    const { ids, count } = await write(call, 'capture', input, {
      scope: capture.scope,
      requestId,
      needs: { keys: present(turnKeys(capture)) },
      decide: (state, stamp) => decideCapture(state, capture, stamp),
    })
    return { ids, added: count, skipped: ids.length - count }
  })

  bus.handle('supersede', async ({ requestId, ...input }, call) => {
    const old = await call.request('get', { id: input.id })
    await sourcesOf(call, { scope: old.scope, sources: input.sources })
    const verdict = await gate(call, { ...old, text: input.text })
    return writeOne(call, 'supersede', input, {
      scope: old.scope,
      requestId,
      needs: { ids: [old.id, ...(input.sources ?? [])], lineages: [lineageOf(old)] },
      decide: (state, stamp) => decideSupersede(state, input, verdict, stamp),
    })
  })

  bus.handle('update', async ({ requestId, ...input }, call) => {
    const memory = await call.request('get', { id: input.id })
    const following = input.classification || input.purposes ? await dependants(call, memory) : []
    return writeOne(call, 'update', input, {
      scope: memory.scope,
      requestId,
      needs: { ids: [memory.id, ...following] },
      decide: (state, stamp) => decideUpdate(state, input, stamp, following),
    })
  })

  for (const [name, decide] of [
    ['forget', decideForget],
    ['recover', decideRecover],
  ] as const) {
    bus.handle(name, async ({ requestId, ...input }, call) => {
      const memory = await call.request('get', { id: input.id })
      const rivals = name === 'recover' && { lineages: [lineageOf(memory)], keys: present([keyIdentity(memory)]) }
      return writeOne(call, name, input, {
        scope: memory.scope,
        requestId,
        needs: { ids: [memory.id], ...rivals },
        decide: (state, stamp) => decide(state, input, stamp),
      })
    })
  }

  bus.handle('move', async ({ requestId, ...input }, call) => {
    const { path, subtree } = parseSelector(input.from)
    const { count } = await write(call, 'move', input, {
      scope: path,
      requestId,
      needs: { scopes: [input.from, subtree ? `${input.to}/**` : input.to] },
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

  bus.handle('propose', async ({ requestId, ...stated }, call) => {
    const claim = await addressed(call, stated)
    return writeOne(call, 'propose', stated, {
      scope: claim.scope,
      requestId,
      needs: {
        keys: present([keyIdentity(claim)]),
        contents: present([contentIdentity(claim)]),
        ids: claim.sources,
        settings: [claim.scope],
      },
      decide: (state, stamp) => decidePropose(state, claim, stamp),
    })
  })

  bus.handle('review', async ({ requestId, ...input }, call) => {
    const memory = await call.request('get', { id: input.id })
    return writeOne(call, 'review', input, {
      scope: memory.scope,
      requestId,
      needs: { ids: [memory.id], lineages: [lineageOf(memory)], keys: present([keyIdentity(memory)]) },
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

  bus.handle('erase', (input, call) => erase(call, input, (command) => write(call, 'erase', input, command)))
}

/** Each principal that comes through a door has request ids of its own, so none can take or replay another's. */
function receiptOf({ id, grants }: Principal, requestId: string): string {
  return grants ? `${digestOf(id)} ${requestId}` : requestId
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url')
}

function gate(call: Call, { scope, kind, text }: Claim): Promise<Verdict> {
  return call.request('governance.gate', { scope, kind, text, trust: 'stated' })
}

function present(identities: (string | undefined)[]): string[] {
  return identities.filter((identity) => identity !== undefined)
}
