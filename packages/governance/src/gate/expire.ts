import { CairnError, type Call, DAY_MS, tenantOf } from '@cairn/core/internal'

/** Rejects a candidate whose time is up. If its scope has since allowed more, it looks again then. */
export async function expire({ id }: { id: string }, call: Call): Promise<undefined> {
  try {
    const { scope, status, recordedAt } = await call.request('get', { id })
    if (status !== 'candidate') return
    const { candidateDays } = await call.request('store.settings', { scope })
    const due = Date.parse(recordedAt) + candidateDays * DAY_MS
    const expiresAt = new Date(due).toISOString()
    if (due > Date.now()) {
      return await call.request('store.enqueue', {
        jobs: [{ name: 'governance.expire', input: { id }, runAt: expiresAt }],
      })
    }
    const why = { rule: 'expired', reason: `Nobody reviewed it within ${candidateDays} days.` }
    await call.request('ledger.apply', {
      tenant: tenantOf(scope),
      steps: [{ change: id, status: 'rejected', set: { expiresAt }, ...why }],
    })
  } catch (error) {
    // It has been erased, or was reviewed just now.
    if (!(error instanceof CairnError) || !['NOT_FOUND', 'INVALID_STATE'].includes(error.code)) throw error
  }
}
