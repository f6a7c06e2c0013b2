import type { Output } from '@cairn/core'
import { ancestryOf } from '../model.js'

export type ScopeRow = Output<'scopes'>['items'][number]

/** Every scope and each of its ancestors, with what is held in and below it. A parent comes before its children. */
export function scopeTree(items: ScopeRow[]): ScopeRow[] {
  const rows = new Map<string, ScopeRow>()
  for (const { scope: own, active, total, updatedAt } of items) {
    for (const scope of ancestryOf(own)) {
      const row = rows.get(scope) ?? { scope, active: 0, total: 0, updatedAt }
      rows.set(scope, {
        scope,
        active: row.active + active,
        total: row.total + total,
        updatedAt: Date.parse(updatedAt) > Date.parse(row.updatedAt) ? updatedAt : row.updatedAt,
      })
    }
  }
  return [...rows.values()]
}
