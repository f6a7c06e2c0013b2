import { createHash } from 'node:crypto'
import {
  type Bus,
  type Call,
  contentIdentity,
  keyIdentity,
  lineageOf,
  type Memory,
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
import type { Write, Written } from './command.js'
import { erase } from './erase.js'
import { Writer } from './writer.js'

/** Turns each write into a command: what must be looked up, and the pure function that then decides. */
export function handleWrites(bus: Bus): void {
  const writer = new Writer(bus)

  function write(call: Call, name: string, input: object, { scope, requestId, ...command }: Write): Promise<Written> {
    const { principal, signal } = call.context
    const json = JSON.stringify([name, input])
    const request = requestId ? { requestId, digest: createHash('sha256').update(json).digest('base64url') } : undefined
    return writer.write({ weight: json.length, ...command, tenant: tenantOf(scope), by: principal.id, request, signal })
  }

  async function writeOne(call: Call, name: string, input: object, command: Write): Promise<Memory> {
    const { memory, ids } = await write(call, name, input, command)
    return memory ?? call.request('get', { id: String(ids[0]) })
  }

  bus.handle('remember', async ({ requestId, ...claim }, call) => {
    const verdict = await gate(call, claim)
    const key = keyIdentity(claim)
    return writeOne(call, 'remember', claim, {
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

  bus.handle('capture', async ({ requestId, ...capture }, call) => {
    const { ids, count } = await write(call, 'capture', capture, {
      scope: capture.scope,
      requestId,
      needs: { keys: present(turnKeys(capture)) },
      decide: (state, stamp) => decideCapture(state, capture, stamp),
    })
    return { ids, added: count, skipped: ids.length - count }
  })

  bus.handle('supersede', async ({ requestId, ...input }, call) => {
    const old = await call.request('get', { id: input.id })
    const verdict = await gate(call, { ...old, text: input.text })
    return writeOne(call, 'supersede', input, {
      scope: old.scope,
      requestId,
      needs: { ids: [old.id, ...(input.sources ?? [])], lineages: [lineageOf(old)] },
      decide: (state, stamp) => decideSupersede(state, input, verdict, stamp),
    })
  })

  for (const [name, decide] of [
    ['update', decideUpdate],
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

  bus.handle('propose', ({ requestId, ...claim }, call) =>
    writeOne(call, 'propose', claim, {
      scope: claim.scope,
      requestId,
      needs: {
        keys: present([keyIdentity(claim)]),
        contents: present([contentIdentity(claim)]),
        ids: claim.sources,
        settings: [claim.scope],
      },
      decide: (state, stamp) => decidePropose(state, claim, stamp),
    }),
  )

  bus.handle('review', async ({ requestId, ...input }, call) => {
    const memory = await call.request('get', { id: input.id })
    return writeOne(call, 'review', input, {
      scope: memory.scope,
      requestId,
      needs: { ids: [memory.id], lineages: [lineageOf(memory)], keys: present([keyIdentity(memory)]) },
      decide: (state, stamp) => decideReview(state, input, call.context.principal, stamp),
    })
  })

  bus.handle('ledger.apply', async (input, call) => {
    const command = await commandOf(call, input, bus.limits)
    // Drafts get new ids on each try, so a retry is known by its request id alone.
    const { ids, count } = await write(call, 'apply', { tenant: input.tenant }, command)
    return { ids, changes: count }
  })

  bus.handle('erase', (input, call) => erase(call, input, (command) => write(call, 'erase', input, command)))
}

function gate(call: Call, { scope, kind, text }: Claim): Promise<Verdict> {
  return call.request('governance.gate', { scope, kind, text, trust: 'stated' })
}

function present(identities: (string | undefined)[]): string[] {
  return identities.filter((identity) => identity !== undefined)
}
