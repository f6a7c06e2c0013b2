import type { Entry, Input, Output, Parsed, Problem, Requester, Tenant } from '@cairn/core/internal'
import { ChainChecker } from '../chain/checker.js'
import { fits } from '../chain/fits.js'
import { pagesOf, tenantsNamed } from '../chain/read.js'
import { anchoredCheckpoints, localCheckpoints } from './checkpoints.js'
import { Report } from './report.js'

export async function verify(
  bus: Requester,
  folder: string | undefined,
  input: Parsed<'verify'>,
): Promise<Output<'verify'>> {
  const { tenant: name, anchor, publicKey } = input
  // Read before the heads, so that no checkpoint is newer than they are.
  const report = new Report(
    await localCheckpoints(folder),
    anchor === undefined ? undefined : await anchoredCheckpoints(folder, { anchor, publicKey }),
  )
  for (const tenant of await tenantsNamed(bus, name)) {
    const checker = new ChainChecker(tenant, { checkpoints: report.checkpointsOf(tenant.chain) })
    const problems = await verifyTenant(bus, tenant, checker)
    report.add(tenant.chain, checker.entries, problems)
  }
  if (name !== undefined) return report.finish()
  report.expectAllSigned()
  return report.finish(await bus.request('store.strays', {}))
}

/** One pass serves both checks: the store compares each page with its projections once the page is known to be sound. */
async function verifyTenant(bus: Requester, tenant: Tenant, checker: ChainChecker): Promise<Problem[]> {
  async function* soundPages(): AsyncIterable<Entry[]> {
    for await (const page of pagesOf(bus, tenant.chain)) {
      for (const entry of page) checker.add(entry)
      if (checker.found.length === 0) yield page
    }
  }
  const disagreements = await bus.request('store.audit', { tenant, pages: soundPages() })
  const latest = (await bus.request('heads', tenant.name ? { tenant: tenant.name } : {})).items
  const broken = checker.finish(latest.find(({ chain }) => chain === tenant.chain))
  // A broken chain is no measure of anything else.
  return broken.length > 0 ? broken : disagreements
}

/** Verifies chains with no database. */
export async function checkLines(folder: string | undefined, input: Input<'ledger.check'>): Promise<Output<'verify'>> {
  const { lines, at: until, anchor, publicKey } = input
  const anchored = anchor === undefined ? undefined : await anchoredCheckpoints(folder, { anchor, publicKey, until })
  const report = new Report(undefined, anchored)
  let open: { name: string; chain: string; checker: ChainChecker; named?: boolean } | undefined
  for await (const line of lines) {
    if ('tenant' in line) {
      const checkpoints = report.checkpointsOf(line.tenant.chain)
      open = { ...line.tenant, checker: new ChainChecker(line.tenant, { checkpoints }) }
    } else if (open && 'entry' in line) {
      open.checker.add(line.entry)
      // No header holds the tenant's name, but the scope of any memory begins with it.
      if (line.entry.type === 'recorded' && line.entry.body !== null) open.named ??= fits(line.entry, open.name)
    } else if (open && 'head' in line) {
      const problems = open.checker.finish(line.head)
      if (problems.length === 0 && open.named === false) {
        problems.push({
          tenant: open.name,
          code: 'TENANT_RENAMED',
          message: "The chain holds another tenant's scopes.",
        })
      }
      report.add(open.chain, open.checker.entries, problems)
    }
  }
  if (input.whole) report.expectAllSigned()
  return report.finish()
}
