import { CairnError, type Output, type Parsed, type Problem, type Requester, type Tenant } from '@cairn/core'
import { ChainChecker } from './chain/checker.js'

const PAGE = 2000

export async function verify({ tenant }: Parsed<'verify'>, call: Requester): Promise<Output<'verify'>> {
  const problems: Problem[] = []
  let entries = 0
  for (const each of await tenantsNamed(tenant, call)) {
    const checker = new ChainChecker(each)
    for (;;) {
      const page = await call.request('store.entries', { chain: each.chain, after: checker.last.seq, limit: PAGE })
      if (page.length === 0) break
      for (const entry of page) checker.add(entry)
    }
    const [latest] = await tenantsNamed(each.name, call)
    problems.push(...checker.finish(latest?.head))
    entries += checker.entries
  }
  return { ok: problems.length === 0, entries, problems }
}

export async function entries(
  { tenant, after, limit }: Parsed<'entries'>,
  call: Requester,
): Promise<Output<'entries'>> {
  const [found] = await tenantsNamed(tenant, call)
  return { items: found ? await call.request('store.entries', { chain: found.chain, after, limit }) : [] }
}

/** A mistyped name must not pass for a sound, empty chain. */
async function tenantsNamed(name: string | undefined, call: Requester): Promise<Tenant[]> {
  const { items } = await call.request('heads', { tenant: name })
  if (name !== undefined && items.length === 0) {
    throw new CairnError(
      'NOT_FOUND',
      `There is no tenant ${JSON.stringify(name)}.`,
      'List the scopes to see which exist.',
    )
  }
  return items.map(({ tenant, chain, seq, hash }) => ({ name: tenant, chain, head: { seq, hash } }))
}
