import {
  type Admission,
  type ApiKey,
  type AuditRecord,
  CairnError,
  type Call,
  EVERYWHERE,
  type Grant,
  type Parsed,
  type Principal,
  type RateLimit,
} from '@cairn/core/internal'
import { networkOf } from './network.js'

type Attempt = Parsed<'governance.admit'>

/** Turns a credential into a principal. That is one statement, unless the answer is no. */
export async function admit(attempt: Attempt, call: Call): Promise<Admission> {
  const { credential, address, count } = attempt
  if ('refused' in credential) throw await failed(attempt, call, credential.refused)
  const { key, grants, used } = await call.request('store.admit', { ...credential, add: count ? 1 : 0 })
  if (!used) throw await failed(attempt, call, whyNot(key), key)

  const id = key?.principal ?? ('subject' in credential ? credential.subject : '')
  const principal: Principal = {
    id,
    ...((key?.agent ?? id.startsWith('agent:')) && { agent: true }),
    grants: (key && grantOf(key)) ?? grants,
    via: { key: key?.id, expiresAt: key?.expiresAt, address },
  }
  const limit = key?.rateLimit ?? attempt.rateLimit
  const rateLimit = { limit, remaining: Math.max(0, limit - used.count), reset: used.reset }
  if (!count || used.count <= limit) return { principal, rateLimit }
  // A flood must not become one in the log too.
  if (used.count === limit + 1)
    await log(call, 'RATE_LIMITED', { principal: id, scope: key?.scope, key: key?.id, address })
  throw limited(`More than ${limit} requests were made in a minute.`, rateLimit)
}

function grantOf({ scope, role, clearance, purposes }: ApiKey): Grant[] | undefined {
  return scope && role ? [{ scope, role, ...(clearance && { clearance }), ...(purposes && { purposes }) }] : undefined
}

/** Only someone who has a key's secret learns what became of it. */
function whyNot(key: ApiKey | undefined): string {
  if (!key) return 'The API key is not valid.'
  return key.revokedAt ? 'The API key has been revoked.' : 'The API key has expired.'
}

/** Counts a failure against its address. Valid credentials never come this way, so nobody can lock out another's. */
async function failed({ address, lockout }: Attempt, call: Call, why: string, key?: ApiKey): Promise<CairnError> {
  const counter = `failed:${networkOf(address)}`
  const { count, reset } = await call.request('store.count', { counter, seconds: lockout.minutes * 60 })
  const error =
    count > lockout.attempts
      ? limited('This address is locked out after too many failed attempts.', {
          limit: lockout.attempts,
          remaining: 0,
          reset,
        })
      : unauthenticated(why)
  if (count <= lockout.attempts + 1) {
    await log(call, error.code, { principal: key?.principal, scope: key?.scope, key: key?.id, address })
  }
  return error
}

function log(
  call: Call,
  code: string,
  { principal = 'anonymous', scope = EVERYWHERE, ...via }: Partial<AuditRecord>,
): Promise<undefined> {
  const record: AuditRecord = {
    at: new Date().toISOString(),
    principal,
    operation: 'authenticate',
    action: 'authenticate',
    outcome: 'refused',
    code,
    scope,
    ids: [],
    count: 0,
    ...via,
    trace: call.context.traceId,
  }
  return call.request('store.log', { records: [record] })
}

function limited(message: string, details: RateLimit): CairnError {
  return new CairnError('RATE_LIMITED', message, `Try again in ${details.reset} s.`, { details })
}

export function unauthenticated(message: string): CairnError {
  const hint = 'Send a valid key or token as Authorization: Bearer KEY. `cairn keys create` makes a key.'
  return new CairnError('UNAUTHENTICATED', message, hint)
}
