import { type Memory, type Output, type Parsed, type Requester, weigh } from '@cairn/core/internal'
import { contradictionsOf } from './contradicted.js'
import { duplicatesAmong } from './duplicates.js'
import { outdatedSummaries } from './fade.js'
import { isStale } from './fading.js'
import { Findings, weakestFirst, withStrength } from './findings.js'
import { holdingsIn } from './holdings.js'
import { unlinkedAmong } from './unlinked.js'

export async function health(bus: Requester, { scope, now, limit }: Parsed<'health'>): Promise<Output<'health'>> {
  const stale = new Findings<ReturnType<typeof withStrength>>(limit, weakestFirst)
  const [duplicates, contradicted] = [new Findings<Memory[]>(limit), new Findings<Memory[]>(limit)]
  const unlinked = new Findings<Memory>(limit)
  const pairs = new Map<string, Memory[]>()
  let count = 0

  for await (const holdings of holdingsIn(bus, scope)) {
    const { claims, entities } = holdings
    count += claims.length
    const outdated = await outdatedSummaries(bus, holdings)
    const weighed = await weigh(bus, claims, now)
    stale.add(weighed.filter((claim) => isStale(claim) || outdated.has(claim.memory)).map(withStrength))
    duplicates.add(await duplicatesAmong(bus, claims))
    for (const pair of await contradictionsOf(bus, holdings.scope, claims))
      pairs.set(`${pair[0].id} ${pair[1].id}`, pair)
    const unsourced = claims.filter(({ sources }) => !sources?.length)
    unlinked.add(await unlinkedAmong(bus, holdings, [...unsourced, ...entities]))
  }
  contradicted.add([...pairs.values()])
  return {
    claims: count,
    stale: stale.report(),
    duplicates: duplicates.report(),
    contradicted: contradicted.report(),
    unlinked: unlinked.report(),
  }
}
