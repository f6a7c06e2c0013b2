import type { ApiKey, Grant, OperationName, Output } from '@cairn/core/internal'
import type { View } from '../terminal/show.js'
import { table, when } from './layout.js'

function described({ role, scope, clearance, purposes }: Partial<Grant>): string {
  if (!role) return "its holder's grants"
  return [`${role} in ${scope}`, clearance && `up to ${clearance}`, purposes && `for ${purposes.join(' or ')}`]
    .filter(Boolean)
    .join(', ')
}

function stateOf({ revokedAt, expiresAt }: ApiKey): string {
  if (revokedAt) return `revoked ${when(revokedAt)}`
  if (!expiresAt) return 'active'
  return `${Date.parse(expiresAt) > Date.now() ? 'expires' : 'expired'} ${when(expiresAt)}`
}

const team: View<Output<'addMember'>> = ({ team, members }) => `${team}: ${members.join(', ') || 'no members'}`

export const accessViews: { [Name in OperationName]?: View<Output<Name>> } = {
  // The secret stands alone on stdout, for a shell to take.
  createKey(key, { note }) {
    note(`Made the key ${key.id}: ${described(key)}. Keep it now: it is not shown again.`)
    return key.key
  },
  listKeys({ items }, page) {
    if (items.length === 0) return 'There are no keys. Make one with: cairn keys create --scope SCOPE --role ROLE'
    const holderOf = ({ id, principal }: ApiKey): string => (principal === `key:${id}` ? '' : principal)
    const rows = items.map((key) => [key.id, described(key), holderOf(key), stateOf(key), key.name ?? ''])
    return table(['id', 'may', 'holder', 'state', 'name'], rows, page)
  },
  revokeKey: ({ id }) => `Revoked the key ${id}.`,
  addGrant: (grant) => `${grant.subject} is now ${described(grant)}.`,
  revokeGrant: (grant) => `${grant.subject} is no longer ${described(grant)}.`,
  listGrants({ items }, page) {
    if (items.length === 0) return 'There are no grants.'
    const rows = items.map((grant) => [grant.subject, described(grant), grant.grantedBy, when(grant.grantedAt)])
    return table(['who', 'may', 'given by', 'at'], rows, page)
  },
  addMember: team,
  removeMember: team,
  listTeams: ({ items }, page) => items.map((each) => team(each, page)).join('\n') || 'There are no teams.',
  whoami: ({ id, agent, grants }) =>
    [agent ? `${id} (an agent)` : id, ...(grants.length > 0 ? grants.map(described) : ['no role yet'])].join('\n  '),
  audit({ items, cursor }, page) {
    if (items.length === 0) return 'No record matches.'
    if (cursor) page.note(`There are more: add --cursor ${cursor}, or export them all with --format.`)
    const rows = items.map(({ at, principal, operation, scope, outcome, code, count, target = '' }) => [
      ...[`${at.slice(0, 10)} ${at.slice(11, 19)}Z`, principal, operation, scope],
      ...[code ? `${outcome} (${code})` : outcome, count, target],
    ])
    return table(['at', 'who', 'operation', 'scope', 'outcome', 'memories', 'target'], rows, page)
  },
}
