import { type Call, isWithin, type Output, operations, type Parsed, parseSelector } from '@cairn/core/internal'
import { typesIn } from '../personal-data/fields.js'
import { type Region, regionsOf } from '../regions.js'
import { ENFORCED } from './enforce.js'
import { verdictOn } from './verdict.js'

type Row = Output<'report'>['items'][number]

const policySchema = operations.report.output.shape.items.element.shape.policy

/** It reads every memory, so that it counts personal data also where no policy has flagged it. */
export async function report({ scope }: Parsed<'report'>, call: Call): Promise<Output<'report'>> {
  const items: Row[][] = []
  for await (const region of regionsOf(call, scope)) items.push(await rowsOf(call, region))
  return { items: items.flat() }
}

async function rowsOf(call: Call, region: Region): Promise<Row[]> {
  const now = new Date().toISOString()
  const [mark] = await call.request('store.marks', { chain: region.chain, name: ENFORCED.name, prefix: ENFORCED.key })
  const rows = new Map<string, Row>()
  const rowOf = (scope: string): Row => {
    const row = rows.get(scope) ?? {
      ...{ scope, policy: policySchema.parse(region.settingsOf(scope)) },
      ...{ memories: 0, inTrash: 0, due: 0, held: 0, personal: {} },
      ...(mark && { enforcedAt: String(mark.value) }),
    }
    rows.set(scope, row)
    return row
  }

  const { path } = parseSelector(region.selector)
  for (const scope of region.configured) if (isWithin(scope, path)) rowOf(scope)
  for await (const page of await call.request('store.scan', { scope: region.selector })) {
    for (const found of page) {
      const { scope, status, recordedAt } = found.memory
      const row = rowOf(scope)
      const verdict = verdictOn(found, row.policy, now)
      row.memories += 1
      if (status === 'trashed') row.inTrash += 1
      if (verdict) row[verdict.held ? 'held' : 'due'] += 1
      if (!row.oldest || recordedAt < row.oldest) row.oldest = recordedAt
      for (const type of typesIn(found.memory, row.policy.personalTypes))
        row.personal[type] = (row.personal[type] ?? 0) + 1
    }
  }
  return [...rows.values()].sort((a, b) => (a.scope < b.scope ? -1 : 1))
}
