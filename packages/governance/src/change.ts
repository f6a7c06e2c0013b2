import { CairnError, type Call, type ChangeStep, type Memory, tenantOf } from '@cairn/core/internal'

const OVERTAKEN = ['NOT_FOUND', 'VERSION_CONFLICT', 'INVALID_STATE']

/** Changes a memory unless another write has since. Changes that are made together share a commit. */
export async function changeAsRead(call: Call, memory: Memory, step: Omit<ChangeStep, 'change'>): Promise<boolean> {
  const steps = [{ ...step, change: memory.id, expectedVersion: memory.version }]
  try {
    return (await call.request('ledger.apply', { tenant: tenantOf(memory.scope), steps })).changes > 0
  } catch (error) {
    if (OVERTAKEN.includes(CairnError.from(error).code)) return false
    throw error
  }
}
