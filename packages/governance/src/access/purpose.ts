import { grantsOf, type Operation, type Principal, type Sight, sightOf, windowOf } from '@cairn/core/internal'

/** With these an admin looks after a scope, and so with no purpose stated sees what is kept for any. */
const INSPECTING = ['get', 'list', 'history', 'explain', 'offer']

/** What an operation may see. A read that states no purpose is served no memory that lists some. */
export function sightFor(principal: Principal, operation: Operation, input: Record<string, unknown>): Sight {
  if (!hasPurpose(operation)) return { ...sightOf(principal), purpose: solePurpose(principal) }
  const purpose = typeof input.purpose === 'string' ? input.purpose : solePurpose(principal)
  const windows = grantsOf(forPurpose(principal, operation, purpose)).map((grant) => {
    if (purpose !== undefined) return windowOf(grant, [purpose])
    return grant.role === 'admin' && INSPECTING.includes(operation.name) ? windowOf(grant) : windowOf(grant, [])
  })
  return { viewer: principal.id, windows, purpose }
}

/** The principal without those of its grants that are for other purposes. */
export function forPurpose(principal: Principal, operation: Operation, purpose: string | undefined): Principal {
  if (!principal.grants || !hasPurpose(operation)) return principal
  const grants = principal.grants.filter(({ purposes }) => !purposes || purposes.some((each) => each === purpose))
  return { ...principal, grants }
}

/** Writes, counts and the care of a scope serve no purpose but their own. */
function hasPurpose({ effect, role, reach, input }: Operation): boolean {
  return effect === 'read' && role !== 'admin' && (reach !== 'narrowed' || 'purpose' in input.shape)
}

/** A principal that may read for only one purpose need not state it. */
function solePurpose(principal: Principal): string | undefined {
  const [first, ...others] = new Set(grantsOf(principal).flatMap(({ purposes = [undefined] }) => purposes))
  return others.length === 0 ? first : undefined
}
