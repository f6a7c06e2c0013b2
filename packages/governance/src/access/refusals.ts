import { CairnError, grantsOf, type Operation, type Principal } from '@cairn/core/internal'

const GRANTS_SHOWN = 5

/** It names what the principal holds, and nothing of what it asked for but its own words. */
export function forbidden(message: string, principal: Principal, advice = 'Keep to that'): CairnError {
  const grants = grantsOf(principal)
  const shown = grants.slice(0, GRANTS_SHOWN).map(({ role, scope }) => `${role} in ${scope}`)
  const more = grants.length > GRANTS_SHOWN ? ', and more: see whoami' : ''
  const hint =
    grants.length === 0
      ? `${principal.id} has no role yet. Ask an admin for one.`
      : `You are ${shown.join(', ')}${more}. ${advice}, or ask an admin for more.`
  return new CairnError('FORBIDDEN', message, hint)
}

export function wrongPurpose({ name }: Operation, principal: Principal): CairnError {
  const purposes = [...new Set(grantsOf(principal).flatMap((grant) => grant.purposes ?? []))]
  const hint = `State one of its purposes: ${purposes.join(', ')}.`
  return new CairnError('FORBIDDEN', `Cannot call ${name}: your grant there is for other purposes.`, hint)
}
