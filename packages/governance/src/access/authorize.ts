import {
  type CairnError,
  type Call,
  type Concern,
  canSee,
  concernsOf,
  EVERYWHERE,
  grantsOf,
  holds,
  memorySchema,
  notFound,
  type Operation,
  type Output,
  type Principal,
  parseSelector,
  roleIn,
  type Sight,
} from '@cairn/core/internal'
import type { Trail } from '../audit/trail.js'
import { unlessUnhandled } from '../unhandled.js'
import { forPurpose } from './purpose.js'
import { forbidden, wrongPurpose } from './refusals.js'

type Fields = Record<string, unknown>

/** With no other field than these, `erase` is about one memory, whose receipt outlives it. */
const ERASING_ONE = ['id', 'dryRun', 'reason', 'requestId']

/**
 * Throws unless the principal has the operation's role in all that the input names. `gone` is the answer that must be
 * given if the operation then fails: the memory that it is about does not exist.
 */
export async function authorize(
  call: Call,
  operation: Operation,
  input: Fields,
  sight: Sight,
  trail?: Trail,
): Promise<{ gone?: CairnError }> {
  const { principal } = call.context
  const concerns = concernsOf(operation, input)
  const ids = concerns.filter(({ a }) => a === 'memory')
  const scopes = concerns.filter(({ a }) => a !== 'memory')
  for (const { value } of scopes) trail?.concerns(parseSelector(value).path)

  if (!principal.grants) {
    // The owner needs no check, but the log needs a scope, which an output that is a memory gives for nothing.
    const homes = operation.output === memorySchema ? [] : await unlessUnhandled(locate(call, operation, ids))
    for (const { id, scope } of homes ?? []) trail?.concerns(scope, id)
    return {}
  }

  const role = roleNeeded(operation, input)
  const require = (scope: string, where: string, inherits = false): void => {
    const passes = (who: Principal): boolean =>
      holds(who, role, scope) || (inherits && roleIn(who, scope) !== undefined)
    if (passes(forPurpose(principal, operation, sight.purpose))) return
    if (passes(principal)) throw wrongPurpose(operation, principal)
    const isElsewhere = scope !== EVERYWHERE && grantsOf(principal).some((grant) => holds(principal, role, grant.scope))
    const advice = isElsewhere ? 'Name such a scope' : undefined
    throw forbidden(
      `Cannot call ${operation.name} ${where}: that takes the role ${role}${isElsewhere ? ' there' : ''}.`,
      principal,
      advice,
    )
  }
  const readsAncestors = role === 'reader' && operation.effect === 'read'

  refuseFiles(operation, input, principal)
  const unplaced = concerns.every(({ cited }) => cited)
  if (operation.reach === 'database' || (unplaced && !operation.reach)) require(EVERYWHERE, 'in the whole database')
  else if (unplaced && operation.name !== 'whoami') {
    require(principal.grants.find(({ scope }) => holds(principal, role, scope))?.scope ?? EVERYWHERE, 'anywhere')
  }
  for (const { a, value } of scopes) {
    const { path, subtree } = parseSelector(value)
    require(path, `in ${value}`, readsAncestors && a === 'scope' && !subtree)
  }

  const located = await locate(call, operation, ids)
  for (const { value: id, cited } of ids) {
    // A chain that was imported twice has the same ids in two tenants, and the store may take either.
    const homes = located.filter((memory) => memory.id === id)
    const hidden = homes.filter((memory) => !canSee(sight, memory))
    if (!cited || hidden.length > 0) for (const { scope } of homes) trail?.concerns(scope, id)
    if (hidden.length > 0) trail?.refuses()
    if (homes.length === 0 && isErasingOne(operation, input)) return { gone: notFound(id) }
    if (homes.length === 0 || hidden.length > 0) throw notFound(id)
    if (!cited) for (const { scope } of homes) require(scope, `in ${scope}`, readsAncestors)
  }
  return {}
}

/** Whoever may widen a memory's audience must be trusted further than whoever wrote it. */
function roleNeeded({ name, role }: Operation, { classification, purposes }: Fields): Operation['role'] {
  return name === 'update' && (classification !== undefined || purposes !== undefined) ? 'reviewer' : role
}

function refuseFiles({ name, files = [] }: Operation, input: Fields, principal: Principal): void {
  const file = files.find((field) => input[field] !== undefined)
  if (file) throw forbidden(`Cannot call ${name} with ${file}: only the database's owner can name a file.`, principal)
}

function isErasingOne({ name }: Operation, input: Fields): boolean {
  return name === 'erase' && Object.keys(input).every((field) => !input[field] || ERASING_ONE.includes(field))
}

async function locate(call: Call, within: Operation, concerns: Concern[]): Promise<Output<'store.locate'>> {
  const ids = [...new Set(concerns.map(({ value }) => value))]
  return ids.length > 0 ? call.request('store.locate', { ids }, { within }) : []
}
