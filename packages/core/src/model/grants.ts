import type { Principal } from '../bus/types.js'
import type { Classification } from './audience.js'
import { isWithin } from './scope.js'

/** Each can do all that those before it can. */
export const roles = ['reader', 'writer', 'reviewer', 'admin'] as const

export type Role = (typeof roles)[number]

/** The scope of a grant on every tenant, and on the database itself. */
export const EVERYWHERE = '**'

/** A role in a scope and all below it. It also reads the scope's ancestors. */
export interface Grant {
  scope: string
  role: Role
  /** The highest classification that it reads and writes. Default: by its role. */
  clearance?: Classification
  /** The purposes that its reads may state, and must. Default: any, or none. */
  purposes?: string[]
}

const clearances: Record<Role, Classification> = {
  reader: 'internal',
  writer: 'internal',
  reviewer: 'confidential',
  admin: 'restricted',
}

/** A principal without grants has the database itself in hand. */
export function grantsOf({ grants }: Principal): Grant[] {
  return grants ?? [{ scope: EVERYWHERE, role: 'admin' }]
}

export function clearanceOf({ role, clearance }: Grant): Classification {
  return clearance ?? clearances[role]
}

export function covers(granted: string, scope: string): boolean {
  return granted === EVERYWHERE || isWithin(scope, granted)
}

export function atLeast(held: Role | undefined, needed: Role): boolean {
  return held !== undefined && roles.indexOf(held) >= roles.indexOf(needed)
}

/** Whether a principal has a role, or a higher one, in a scope and all below it. */
export function holds(principal: Principal, role: Role, scope: string): boolean {
  return grantsOf(principal).some((grant) => atLeast(grant.role, role) && covers(grant.scope, scope))
}

/** A principal's highest role in a scope. In one that a grant only inherits from, that is `reader`. */
export function roleIn(principal: Principal, scope: string): Role | undefined {
  const granted = roles.findLast((role) => holds(principal, role, scope))
  return granted ?? (grantsOf(principal).some((grant) => isWithin(grant.scope, scope)) ? 'reader' : undefined)
}

/** A cascade goes wherever it leads, but its caller is told only of the scopes that they are an admin of. */
export function shownTo<Item extends { id: string; scope: string; via?: string }>(
  principal: Principal,
  items: Item[],
): Item[] {
  const shown = items.filter(({ scope }) => holds(principal, 'admin', scope))
  const ids = new Set(shown.map(({ id }) => id))
  return shown.map(({ via, ...item }) => ({ ...item, ...(via && ids.has(via) && { via }) }) as Item)
}
