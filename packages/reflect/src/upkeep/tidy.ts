import {
  audienceKey,
  foldName,
  type Memory,
  namesOf,
  type Output,
  type Parsed,
  type Requester,
} from '@cairn/core/internal'
import { applyEach, unlessOvertaken } from '../graph/apply-each.js'
import { connections } from '../graph/connect.js'
import { absorb } from '../graph/merge.js'
import { Findings } from './findings.js'
import { holdingsIn } from './holdings.js'
import { unlinkedAmong } from './unlinked.js'

export async function tidy(bus: Requester, { scope, stated, limit, dryRun }: Parsed<'tidy'>): Promise<Output<'tidy'>> {
  const [linked, merged, orphans] = [
    new Findings<Memory>(limit),
    new Findings<Memory>(limit),
    new Findings<Memory>(limit),
  ]

  for await (const holdings of holdingsIn(bus, scope)) {
    const { tenant, claims, entities } = holdings
    const planned = await connections(bus, tenant, claims)
    const connected = dryRun ? planned : await applyEach(bus, tenant, planned, ({ steps }) => steps)
    linked.add(connected.map(({ claim }) => claim))

    const twins = twinsAmong(entities)
    for (const [twin, { id }] of dryRun ? [] : twins) {
      await absorb(bus, twin, await bus.request('get', { id }), 'same-name').catch(unlessOvertaken)
    }
    merged.add([...twins.keys()])

    // A dry run has made none of the links above.
    const wanted = new Set([
      ...planned.flatMap(({ steps }) =>
        steps.flatMap((step) => ('link' in step && step.link) || []).map(({ to }) => to),
      ),
      ...[...twins].flat().map(({ id }) => id),
    ])
    const removable = entities.filter(
      ({ id, pinned, trust }) => !wanted.has(id) && !pinned && (stated || trust === 'derived'),
    )
    const loose = await unlinkedAmong(bus, holdings, removable)
    const archive = ({ id, version }: Memory) => [
      { change: id, status: 'archived' as const, expectedVersion: version, rule: 'orphan' },
    ]
    const done = dryRun ? loose : await applyEach(bus, tenant, loose, archive)
    orphans.add(done.map((orphan) => ({ ...orphan, status: dryRun ? 'active' : 'archived' })))
  }
  return { dryRun, linked: linked.report(), merged: merged.report(), orphans: orphans.report() }
}

/** Each drawn entity whose name a stated or an older one bears, with that one. */
function twinsAmong(entities: Memory[]): Map<Memory, Memory> {
  const bearers = new Map<string, Memory>()
  const twins = new Map<Memory, Memory>()
  const isDrawn = ({ trust }: Memory): number => Number(trust === 'derived')
  for (const entity of entities.toSorted((a, b) => isDrawn(a) - isDrawn(b))) {
    const keys = namesOf(entity).map((name) => `${audienceKey(entity)} ${foldName(name)}`)
    const bearer = isDrawn(entity) ? bearers.get(String(keys[0])) : undefined
    if (bearer) twins.set(entity, bearer)
    else for (const key of keys) bearers.set(key, bearers.get(key) ?? entity)
  }
  return twins
}
