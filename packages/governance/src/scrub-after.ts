import type { Middleware, Output } from '@cairn/core'

/**
 * Makes `erase` with `scrub` two operations, so that each has its own check of access, and the files are rewritten
 * only once the audit log has lost the erased names too.
 */
export const scrubAfter: Middleware = async ({ name, input }, next, call) => {
  if (name !== 'erase' || !input.scrub) return next()
  // If it would be refused, nothing is erased.
  const planned = await call.request('scrub', { dryRun: true })
  const output = (await next({ ...input, scrub: false })) as Output<'erase'>
  return { ...output, scrubbed: input.dryRun ? planned : await call.request('scrub', {}) }
}
