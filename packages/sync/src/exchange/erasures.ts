import {
  CairnError,
  type Call,
  holds,
  isId,
  isSelected,
  parseSelector,
  type Refusal,
  tenantOf,
} from '@cairn/core/internal'
import { travels } from '../merge/fields.js'
import { type Courier, isLockedAgainst, reaches } from '../merge/limits.js'
import { REPLICATED } from '../merge/merge-memory.js'
import { refusalOf } from '../merge/merge-page.js'
import type { Replica } from '../merge/replica.js'
import { Workspace } from '../merge/workspace.js'
import type { Erasure } from './bookmark.js'

export interface Followed {
  erased: number
  /** Those that must be tried again, and why. */
  owed: { erasure: Erasure; refusal: Refusal }[]
}

/** Erases here what a peer has erased, with all that this side has drawn from it. */
export async function followErasures(call: Call, courier: Courier, given: Erasure[]): Promise<Followed> {
  const erasures = given.filter(({ id }) => isId(id))
  const followed: Followed = { erased: 0, owed: [] }
  if (erasures.length === 0) return followed
  const { principal, selector, chain: from } = courier
  const tenant = tenantOf(selector)
  const mayErase = holds(principal, 'admin', parseSelector(selector).path)

  let found: (Erasure & Replica)[] = []
  await call.request('ledger.merge', {
    tenant,
    async decide(...locked) {
      const space = new Workspace(...locked)
      await space.load([])
      await space.loadIds(erasures.map(({ id }) => id))
      found = erasures.flatMap((erasure) => {
        const { id, reach = 'all' } = erasure
        const replica = space.find(id)
        if (!replica && !space.erasureOf(id) && mayErase)
          space.bury(id, reach, { by: principal.id, rule: REPLICATED, sync: { from } })
        const isDue =
          replica &&
          travels(replica.memory) &&
          reaches(courier, replica.memory) &&
          !isLockedAgainst(courier, space, replica)
        return isDue ? { ...replica, ...erasure } : []
      })
      return space.changes
    },
  })
  const owe = (ids: string[], error: CairnError): void => {
    for (const { id, reach } of found.filter((each) => ids.includes(each.id))) {
      followed.owed.push({ erasure: { id, reach }, refusal: refusalOf(id, error) })
    }
  }
  if (!mayErase) {
    owe(
      found.map(({ id }) => id),
      new CairnError(
        'FORBIDDEN',
        'It was erased at the peer, and erasing takes the role admin.',
        "Sync with an admin's key, or have an admin erase it.",
      ),
    )
    return followed
  }

  // The widest go first, so that none stops short at what a narrower one has already taken.
  for (const reach of ['all', 'derived', 'self'] as const) {
    const memories = found.filter((each) => (each.reach ?? 'all') === reach).map(({ memory }) => memory)
    if (memories.length === 0) continue
    const order = { tenant, memories, reach, rule: REPLICATED, dryRun: false, now: new Date().toISOString() }
    const { items } = await call.request('ledger.erase', order, { sight: undefined })
    followed.erased += items.filter(({ scope }) => isSelected(scope, selector)).length
  }
  const left = await call.request('store.lookup', { tenant, ids: found.map(({ id }) => id) })
  const message = 'It was erased at the peer, and is held here by a legal hold, a minimum period or a write under way.'
  owe(
    left.memories.map(({ id }) => id),
    new CairnError('LEGAL_HOLD', message, 'Each sync tries again.'),
  )
  return followed
}
