import { type Bus, CairnError, localOperations, type Middleware, SYSTEM } from '@cairn/core/internal'
import { Trail } from '../audit/trail.js'
import { authorize } from './authorize.js'
import { sightFor } from './purpose.js'
import { forbidden } from './refusals.js'
import { withholding } from './withhold.js'

/**
 * The outermost middleware: checks an operation against the principal's grants, gives it the sight by which the store
 * filters all that it reads, and records how it ended. The requests that it makes in turn keep that sight.
 */
export function guard(bus: Bus): Middleware {
  return async ({ name, operation, input }, next, call) => {
    const { principal, within, sight: inherited } = call.context
    if (!operation || Object.hasOwn(localOperations, name)) {
      if (!principal.grants || (within && !operation)) return next()
      throw forbidden(`Cannot call ${name}: only the database's owner can.`, principal)
    }
    const fields = input as Record<string, unknown>
    if (within) {
      // For `get`, the store's filter is the whole check.
      if (principal.grants && inherited && name !== 'get') await authorize(call, operation, fields, inherited)
      return next()
    }

    const isSystem = principal.id === SYSTEM.id && !principal.grants
    if (isSystem && operation.effect !== 'destroy') return next()
    const trail = new Trail(bus, operation, fields, call.context)
    try {
      const sight = sightFor(principal, operation, fields)
      const { gone } = await authorize(call, operation, fields, sight, trail)
      // What looks after a whole scope must reach all of it, and keeps to what was named.
      const custodial = operation.role === 'admin'
      const serving = next(input, { within: operation, sight: custodial ? undefined : sight })
      const served = await (gone ? serving.catch(() => Promise.reject(gone)) : serving)
      const output = custodial && principal.grants ? await withholding(call, operation, served, sight) : served
      await trail.allowed(output, sight.purpose)
      return output
    } catch (error) {
      await trail.ended(CairnError.from(error))
      throw error
    }
  }
}
