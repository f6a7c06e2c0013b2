import type { Memory, Middleware } from '@cairn/core'
import { applyEach, membersOf } from './members.js'

/** A document's chunks go to the trash with it, and come back with it. If that is cut short, asking again ends it. */
export const followDocument: Middleware = async ({ name }, next, call) => {
  if (name !== 'forget' && name !== 'recover') return next()
  const document = (await next()) as Memory
  if (document.kind !== 'document') return document
  const [from, status] = name === 'forget' ? (['active', 'trashed'] as const) : (['trashed', 'active'] as const)
  const members = (await membersOf(call, document)).filter((member) => member.status === from)
  await applyEach(
    call,
    document.scope,
    members.map(({ id }) => ({ change: id, status, rule: 'with-document' })),
  )
  return document
}
