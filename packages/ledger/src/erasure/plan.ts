import {
  CairnError,
  type Call,
  changeOf,
  isStructural,
  isWithin,
  parseSelector,
  type SettingsByScope,
  settingsOf,
  type Tenant,
} from '@cairn/core/internal'
import { cascadeOf, entriesOfType, type Reader, readerOn } from './batch.js'
import type { Taken } from './cascade.js'
import { Reason } from './reason.js'
import { seedsOf, type Target } from './targets.js'

export interface Plan {
  taken: Taken[]
  /** The reason as it may be kept. */
  reason?: string
}

/** What an erasure would take now. No lock is held, so each batch follows its part of the cascade again. */
export async function planOf(call: Call, tenant: Tenant, target: Target, given: string | undefined): Promise<Plan> {
  const reason = new Reason(given)
  const seeds = await seedsOf(call, target)
  const order = { tenant, reach: 'all', now: new Date().toISOString() } as const
  const { taken } = await cascadeOf(readerOn(call), seeds, order, (memory) => reason.compare(memory))
  if ('scope' in target) reason.strike(target.person?.words ?? [target.session ?? target.scope])
  return { taken: [...taken.values()], reason: reason.text }
}

/**
 * What rests on others goes before them, and what holds others together goes last. So a batch takes few memories
 * beyond its own, and whatever is left by an erasure that was cut short can still be found from its target.
 */
export function inErasingOrder(taken: Taken[]): Taken[] {
  const rank = (item: Taken): number => Number(isStructural(item))
  return taken
    .filter(({ why }) => why !== 'orphaned')
    .reverse()
    .sort((a, b) => rank(a) - rank(b) || Date.parse(b.recordedAt) - Date.parse(a.recordedAt))
}

/** The `configured` entries of a subtree, but for those of scopes under a hold, which erasing them could lift. */
export async function settingsBelow(
  reader: Reader,
  chain: string,
  selector: string,
): Promise<{ entries: string[]; scopes: number }> {
  const { path } = parseSelector(selector)
  const found: { hash: string; scope: string }[] = []
  const latest = new Map<string, SettingsByScope[string]>()
  for await (const entry of entriesOfType(reader, chain, 'configured')) {
    const change = changeOf(entry)
    if (change?.type !== 'configured') continue
    latest.set(change.body.scope, change.body.settings)
    if (isWithin(change.body.scope, path)) found.push({ hash: entry.hash, scope: change.body.scope })
  }
  const byScope = Object.fromEntries(latest)
  const free = found.filter(({ scope }) => !settingsOf(scope, byScope).hold)
  return { entries: free.map(({ hash }) => hash), scopes: new Set(free.map(({ scope }) => scope)).size }
}

/** It names no id and no scope: a cascade can end where its caller may not look. */
export function refuseHeld(taken: Iterable<Taken>, done: number): void {
  const held = [...taken].filter((item) => item.held).length
  if (held === 0) return
  throw new CairnError(
    'LEGAL_HOLD',
    `Cannot erase: ${held} of the memories that would go ${held === 1 ? 'is' : 'are'} under a legal hold, or within a minimum period.`,
    `A dry run marks them. An admin of the scope that set it can lift it: cairn configure --no-hold, or --keep-days 0. ${
      done > 0 ? `${done} had been erased when the hold came.` : 'Nothing was erased.'
    }`,
    { details: { held } },
  )
}
