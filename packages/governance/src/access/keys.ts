import {
  type ApiKey,
  type Bus,
  CairnError,
  EVERYWHERE,
  holds,
  newId,
  type Parsed,
  type Principal,
} from '@cairn/core/internal'
import { administered, checkLimits } from './administered.js'
import { DEFAULT_RATE_LIMIT } from './authenticator.js'
import { forbidden } from './refusals.js'
import { mint } from './secret.js'

export function handleKeys(bus: Bus): void {
  bus.handle('createKey', async (input, call) => {
    const { principal } = call.context
    checkKey(input)
    checkWithinMeans(input, principal)
    const { holder, agent, expiresAt = principal.via?.expiresAt, ...fields } = input
    const id = newId()
    const key: ApiKey = {
      id,
      principal: holder ?? `key:${id}`,
      // An agent that could make a person's key could approve its own proposals with it.
      agent: Boolean(agent || principal.agent || holder?.startsWith('agent:')),
      ...fields,
      createdBy: principal.id,
      createdAt: new Date().toISOString(),
      ...(expiresAt && { expiresAt }),
    }
    const { secret, hash } = mint(id)
    await call.request('store.putKey', { key, hash })
    return { key: secret, ...key }
  })

  bus.handle('listKeys', async ({ scope }, call) => ({
    items: await call.request('store.keys', { within: administered(call, scope) }),
  }))

  bus.handle('revokeKey', async ({ id }, call) => {
    const key = await call.request('store.revokeKey', { id, within: administered(call) })
    if (key) return key
    throw new CairnError('NOT_FOUND', `No key has the id ${JSON.stringify(id)}.`, 'List the keys to see their ids.')
  })
}

function checkKey(input: Parsed<'createKey'>): void {
  const { scope, role, clearance, purposes, holder, expiresAt } = input
  const hasHolders = holder !== undefined && [scope, role, clearance, purposes].every((field) => field === undefined)
  if (!hasHolders && (scope === undefined || role === undefined)) {
    const hint = "Give both, such as acme/web and writer. Or give only a holder, for a key with the holder's grants."
    throw new CairnError('INVALID_INPUT', 'A key needs a scope and a role.', hint)
  }
  checkLimits(input)
  if (expiresAt !== undefined && Date.parse(expiresAt) <= Date.now()) {
    throw new CairnError('INVALID_INPUT', 'The key would have expired already.', 'Give a time in the future.')
  }
}

/** A key is no way to become someone else, to outlast one's own key, or to shed a rate limit. */
function checkWithinMeans({ holder, expiresAt, rateLimit = 0 }: Parsed<'createKey'>, principal: Principal): void {
  const ownExpiry = principal.via?.expiresAt
  if (ownExpiry && expiresAt && expiresAt > ownExpiry) {
    throw forbidden(`Cannot make a key that outlasts yours, which expires at ${ownExpiry}.`, principal)
  }
  if (holds(principal, 'admin', EVERYWHERE)) return
  if (holder !== undefined && holder !== principal.id) {
    throw forbidden('Cannot make a key for another holder: that takes the role admin in **.', principal)
  }
  if (rateLimit > DEFAULT_RATE_LIMIT) {
    throw forbidden(
      `Cannot allow more than ${DEFAULT_RATE_LIMIT} requests a minute: that takes the role admin in **.`,
      principal,
    )
  }
}
