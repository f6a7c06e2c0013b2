import { type Change, changeOf, type Entry, memorySchema, patchTypes, tenantOf } from '@cairn/core/internal'

/** Whether an entry from outside is a change to this tenant. Hashes show only that it is as somebody sealed it. */
export function fits(entry: Entry, tenant: string): boolean {
  try {
    const change = changeOf(entry)
    return !change || isChangeTo(tenant, change)
  } catch {
    return false
  }
}

function isChangeTo(tenant: string, change: Change): boolean {
  if (change.type === 'erased') return true
  if (change.type === 'cleared') return change.body.entries.every((hash) => typeof hash === 'string')
  if (change.type === 'configured') return tenantOf(change.body.scope) === tenant
  if (change.type === 'recorded') {
    const { id, scope } = memorySchema.parse(change.body.memory)
    return id === change.memory && tenantOf(scope) === tenant
  }
  const { id, scope = tenant } = change.body.set
  return patchTypes.includes(change.type) && id === undefined && tenantOf(scope) === tenant
}
