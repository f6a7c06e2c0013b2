import { CairnError, type Output, type Parsed, type Requester } from '@cairn/core'
import { tenantsNamed } from './chain/read.js'

/** The problems that lie in projections alone. Any other is the ledger's, and rebuilding would spread it. */
const REPAIRABLE = /^(MEMORY|SCOPE|ERASURE|STRAY)_/

export async function rebuild({ tenant }: Parsed<'rebuild'>, bus: Requester): Promise<Output<'rebuild'>> {
  const { problems } = await bus.request('verify', { tenant })
  const broken = problems.find(({ code }) => !REPAIRABLE.test(code))
  if (broken) {
    const message = `The ledger itself does not verify. ${broken.code}: ${broken.message}`
    throw new CairnError('DATABASE_DAMAGED', message, 'Restore a backup. Nothing was changed.')
  }
  const tenants = await tenantsNamed(bus, tenant)
  // First, because a stray row may hold the id of a memory that is about to be put back.
  if (tenant === undefined) await bus.request('store.rebuild', {})
  let entries = 0
  for (const { chain } of tenants) entries += await bus.request('store.rebuild', { chain })
  return { tenants: tenants.length, entries }
}
