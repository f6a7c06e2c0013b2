import {
  atLeast,
  CairnError,
  type Call,
  type Filter,
  filterOf,
  type Input,
  type Middleware,
  type Policy,
  type Principal,
  parseSelector,
  roleIn,
  SYSTEM,
} from '@cairn/core/internal'
import { policyOf, regionOf } from '../regions.js'
import { ALL_TYPES, findPersonal, hiddenIn, rewritten, typesIn } from './fields.js'
import { masks } from './marks.js'

/**
 * Masks whatever any operation answers with, so that a new one cannot forget to. Inside a read it also masks memories
 * as they leave the store: before they are cut into excerpts, or shown to a reranker or an LLM.
 */
export const maskReads: Middleware = async ({ name, operation, input }, next, call) => {
  const { within = operation, principal } = call.context
  // An offer is signed, so it leaves out what would have to be masked. An admission holds nothing that was said.
  if (!within || principal === SYSTEM || name === 'offer' || name === 'governance.admit') return next()
  const isReading = within.effect === 'read'
  // A write decides on what is stored, and only its answer is masked.
  if (operation ? !isReading && operation !== within : !isReading || !name.startsWith('store.')) return next()

  const { scope } = input as { scope?: unknown }
  const selector = operation && typeof scope === 'string' ? scope : undefined
  if (isReading && selector) await refuseProbes(call, selector, filterOf(input as Filter))
  const output = await next()
  return operation || holdsMemories(output) ? masked(call, output, selector && parseSelector(selector).path) : output
}

export async function masksAny({ scope, value }: Input<'governance.masks'>, call: Call): Promise<boolean> {
  const found = typesIn(value)
  if (found.length === 0) return false
  const hidden = typesMasked(call.context.principal, scope, await policyOf(call, scope))
  return found.some((type) => hidden.includes(type))
}

/** The types that a principal is not shown in a scope. */
function typesMasked(principal: Principal, scope: string, policy: Policy): string[] {
  const { unmaskedFor, personalTypes } = policy
  const isTrusted = unmaskedFor !== 'nobody' && !principal.agent && atLeast(roleIn(principal, scope), unmaskedFor)
  return masks(policy) && !isTrusted ? personalTypes : []
}

/** No policy is read for an output that holds no personal data. */
async function masked(call: Call, output: unknown, asked: string | undefined): Promise<unknown> {
  const types = new Map<string | undefined, string[]>()
  const spot = (text: string, name: string, scope: string | undefined): string => {
    if (scope !== undefined && !types.has(scope) && findPersonal(text, ALL_TYPES, name).length > 0) types.set(scope, [])
    return text
  }
  rewritten(output, spot, asked)
  for (const scope of types.keys()) {
    const policy = await policyOf(call, String(scope))
    types.set(scope, typesMasked(call.context.principal, String(scope), policy))
  }
  if ([...types.values()].every(({ length }) => length === 0)) return output
  return rewritten(output, (text, name, scope) => hiddenIn(text, types.get(scope) ?? [], 'masked', name), asked)
}

/** A filter matches whole values, so what it lets through would confirm a guess at one. */
async function refuseProbes(call: Call, selector: string, filter: Filter): Promise<void> {
  const found = typesIn(filter)
  const region = found.length > 0 ? await regionOf(call, selector) : undefined
  const scopes = region ? [parseSelector(selector).path, ...region.configured] : []
  const hidden = scopes.flatMap((scope) =>
    region ? typesMasked(call.context.principal, scope, region.settingsOf(scope)) : [],
  )
  if (!found.some((type) => hidden.includes(type))) return
  const message = 'Cannot filter by personal data that is masked for you.'
  throw new CairnError('FORBIDDEN', message, 'Filter by something else, or ask an admin.')
}

function holdsMemories(output: unknown): boolean {
  return Array.isArray(output) && output.some((item) => typeof item?.text === 'string' && 'scope' in item)
}
