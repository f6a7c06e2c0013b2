import { type Bus, CairnError, type Call, EVERYWHERE, grantsOf, holds, type Team, tenantOf } from '@cairn/core/internal'
import { administered, checkLimits } from './administered.js'
import { forbidden } from './refusals.js'

const TEAM = 'team:'

export function handleGrants(bus: Bus): void {
  bus.handle('whoami', (_, { context: { principal } }) => ({
    id: principal.id,
    agent: principal.agent ?? false,
    grants: grantsOf(principal),
  }))

  bus.handle('addGrant', async (input, call) => {
    const { subject, scope } = input
    checkLimits(input)
    if (subject.startsWith(TEAM) && scope !== EVERYWHERE && tenantOf(subject.slice(TEAM.length)) !== tenantOf(scope)) {
      const hint = `A team's name is a path in its tenant, such as team:${tenantOf(scope)}/platform.`
      throw new CairnError('INVALID_INPUT', `${subject} is not a team of ${tenantOf(scope)}.`, hint)
    }
    const grant = { ...input, grantedBy: call.context.principal.id, grantedAt: new Date().toISOString() }
    await call.request('store.putGrant', grant)
    return grant
  })

  bus.handle('listGrants', async ({ scope }, call) => ({
    items: await call.request('store.grants', { within: administered(call, scope) }),
  }))

  bus.handle('revokeGrant', async (input, call) => {
    const grant = await call.request('store.revokeGrant', input)
    if (grant) return grant
    const hint = 'List the grants: it may have its role from a team, or in a scope above.'
    throw new CairnError('NOT_FOUND', `${input.subject} has no grant on ${input.scope}.`, hint)
  })

  bus.handle('addMember', async ({ team, member }, call) => {
    const { principal } = call.context
    const grants = await call.request('store.grants', { within: [EVERYWHERE], subject: TEAM + team })
    if (!grants.every(({ scope }) => holds(principal, 'admin', scope))) {
      throw forbidden(`Cannot add to the team ${team}: it has a role where you are no admin.`, principal)
    }
    await call.request('store.putMember', { team, member, present: true })
    return teamNamed(call, team)
  })

  bus.handle('removeMember', async ({ team, member }, call) => {
    if (await call.request('store.putMember', { team, member, present: false })) return teamNamed(call, team)
    throw new CairnError('NOT_FOUND', `${member} is not in the team ${team}.`, 'List the teams to see their members.')
  })

  bus.handle('listTeams', async ({ scope }, call) => ({
    items: await call.request('store.teams', { within: administered(call, scope) }),
  }))
}

async function teamNamed(call: Call, team: string): Promise<Team> {
  const teams = await call.request('store.teams', { within: [team] })
  return teams.find((each) => each.team === team) ?? { team, members: [] }
}
