import { isDeepStrictEqual } from 'node:util'
import {
  audienceKey,
  audienceOf,
  CairnError,
  canSee,
  holds,
  isInstruction,
  isSelected,
  type Memory,
  mustKeep,
  type RequestContext,
  type Role,
} from '@cairn/core/internal'
import type { Replica } from './replica.js'
import { rivalsOf } from './rivals.js'
import { kinOf, namedBy, type Workspace } from './workspace.js'

/** Who brings a page, and what it may reach. */
export interface Courier extends Pick<RequestContext, 'principal' | 'sight'> {
  /** The sender's chain. */
  chain: string
  selector: string
}

export function reaches({ selector, sight }: Courier, memory: Memory): boolean {
  return isSelected(memory.scope, selector) && canSee(sight, memory)
}

/** A locked memory is changed by its publisher, or by the peer that brought it here. At its publisher, by no peer. */
export function isLockedAgainst(
  { chain }: Courier,
  space: Pick<Workspace, 'tenant' | 'settingsOf'>,
  replica: Replica,
): boolean {
  const { origin, scope, locked } = replica.memory
  if (origin === space.tenant.chain) return space.settingsOf(scope).locked
  return Boolean(locked) && !speaksFor(chain, replica)
}

export function speaksFor(chain: string, { memory, from }: Replica): boolean {
  return chain === memory.origin || chain === from
}

/** Throws unless the courier could have made this of a memory through the operations that its role has. */
export function permit(courier: Courier, space: Workspace, next: Memory, before?: Memory): void {
  if (!reaches(courier, next)) throw forbidden('It has a scope, classification or purposes beyond this sync.')
  const known = new Set(before && namedBy(before))
  const named = (ids: string[]): Memory[] => ids.flatMap((id) => (known.has(id) ? [] : (space.find(id)?.memory ?? [])))
  const rivals = next.status === 'active' && before?.status !== 'active' ? rivalsOf(space, next) : []
  const bound = [...named(kinOf(next)), ...rivals.map(({ memory }) => memory)]
  if (
    !bound.every((other) => reaches(courier, other)) ||
    !named(namedBy(next)).every((other) => canSee(courier.sight, other))
  ) {
    throw forbidden('It would reach a memory that is beyond this sync.')
  }
  const versions = before ? [] : [...kinOf(next).flatMap((id) => space.find(id) ?? []), ...rivals]
  const isPublishers = (other: Replica): boolean =>
    other.memory.origin === next.origin && next.origin !== space.tenant.chain
  if (versions.some((other) => isLockedAgainst(courier, space, other) && !isPublishers(other))) throw locked()
  if (before) permitChange(courier, space, before, next)
}

function permitChange({ principal }: Courier, space: Workspace, before: Memory, next: Memory): void {
  const require = (role: Role, what: string): void => {
    if (!holds(principal, role, before.scope)) throw forbidden(`It has been ${what}, which takes the role ${role}.`)
  }
  if (audienceKey(audienceOf(next, before)) !== audienceKey(next)) require('reviewer', 'opened to more readers')
  if (next.scope !== before.scope) {
    require('admin', 'moved')
    if (mustKeep(before, space.settingsOf(before.scope), space.now)) {
      throw new CairnError('LEGAL_HOLD', 'It has been moved, and is under a hold here.', 'Lift that, and sync again.')
    }
  }
  if (
    isInstruction(before) &&
    (!isDeepStrictEqual(before.metadata, next.metadata) || (next.pinned && !before.pinned))
  ) {
    const message = 'It is an instruction, and what it applies to is part of what a person approves.'
    throw new CairnError('INVALID_STATE', message, 'Supersede it at the peer.')
  }
}

export function locked(): CairnError {
  return new CairnError(
    'FORBIDDEN',
    'It changes a memory that its publisher has locked.',
    'Change that where it was published.',
  )
}

export function forbidden(message: string): CairnError {
  return new CairnError('FORBIDDEN', message, 'Sync a wider scope, or with a key that may do that.')
}
