import { setImmediate } from 'node:timers/promises'
import { type Memory, type Requester, type Step, tenantOf } from '@cairn/core/internal'

/** So many memories are read, or changed, before other requests get their turn. */
export const AT_ONCE = 250

/** A document's chunks and summaries, whatever their status. */
export async function membersOf(bus: Requester, { id, scope, session, metadata }: Memory): Promise<Memory[]> {
  const isMember = ({ kind, key }: Memory): boolean => kind === 'chunk' || isSummary({ key })
  if (Number(metadata?.chunks) <= AT_ONCE) {
    return (await bus.request('store.referrers', { tenant: tenantOf(scope), ids: [id], types: ['source'] })).filter(
      isMember,
    )
  }
  const members: Memory[] = []
  for (let cursor: string | null | undefined; cursor !== null; await setImmediate()) {
    const status = ['active', 'candidate', 'rejected', 'archived', 'trashed'] as const
    const page = await bus.request('list', {
      scope,
      session,
      status: [...status],
      order: 'oldest',
      limit: AT_ONCE,
      cursor,
    })
    members.push(...page.items.filter(isMember))
    cursor = page.cursor
  }
  return members
}

export function isSummary({ key }: Pick<Memory, 'key'>): boolean {
  return key?.startsWith('section:') ?? false
}

/** For steps that are each right by themselves, and may be too many for one write. */
export async function applyEach(bus: Requester, scope: string, steps: Step[]): Promise<void> {
  for (let start = 0; start < steps.length; start += AT_ONCE) {
    await bus.request('ledger.apply', { tenant: tenantOf(scope), steps: steps.slice(start, start + AT_ONCE) })
    await setImmediate()
  }
}
