import type { Output } from '@cairn/core'
import { type ReactNode, useMemo, useState } from 'react'
import { useRead } from '../../api/queries.js'
import { EVERYWHERE } from '../../model.js'
import { useViewer } from '../../shell/viewer.js'
import { compact, count, number } from '../../text/format.js'
import { Chart } from '../../ui/chart.js'
import { Card, Meter, Page } from '../../ui/layout.js'
import { type Params, To, useAddress } from '../../ui/links.js'
import { Loaded } from '../../ui/states.js'
import { Begin } from './begin.js'
import { Health } from './health.js'
import { Scopes } from './scopes.js'
import { Jobs, Proof, Spending } from './standing.js'

type Stats = Output<'stats'>

const KINDS_AT_ONCE = 8
const PERIODS = { 30: '30 days', 90: '90 days', 365: 'Year' }

export function Home(): ReactNode {
  const { scope, subtree, can } = useViewer()
  const query = useRead('stats', { scope: subtree }, { everyMs: 30_000 })
  return (
    <Page title="Home" lead={`What is remembered in ${scope}, and below it.`}>
      <Loaded query={query}>
        {(stats) =>
          stats.scopes === 0 ? (
            <>
              <Begin />
              <Scopes />
            </>
          ) : (
            <>
              <Totals stats={stats} />
              <div className="columns">
                <div className="stack">
                  <Growth />
                  <Scopes />
                  <Health stats={stats} />
                </div>
                <div className="stack">
                  <Kinds stats={stats} />
                  <Proof stats={stats} />
                  <Jobs stats={stats} />
                  {can('admin', EVERYWHERE) && <Spending />}
                </div>
              </div>
            </>
          )
        }
      </Loaded>
    </Page>
  )
}

function Totals({ stats: { memories, byStatus } }: { stats: Stats }): ReactNode {
  const totals: [name: string, value: number | undefined, path: string, params?: Params][] = [
    ['Active', memories, '/search'],
    ['Awaiting review', byStatus.candidate, '/review'],
    ['Superseded', byStatus.superseded, '/search', { status: 'superseded' }],
    ['In the trash', byStatus.trashed, '/search', { status: 'trashed' }],
  ]
  return (
    <div className="totals">
      {totals.map(([name, value = 0, path, params]) => (
        <To key={name} path={path} params={params} className="card total">
          <span className="muted">{name}</span> <strong>{number(value)}</strong>
        </To>
      ))}
    </div>
  )
}

function Growth(): ReactNode {
  const { subtree } = useViewer()
  const [params, change] = useAddress()
  const days = params.days && params.days in PERIODS ? params.days : '90'
  const query = useRead('growth', { scope: subtree, days: Number(days) }, { steady: true })
  const points = useMemo(() => query.data?.items.map(({ day, total }) => ({ at: day, value: total })), [query.data])
  const added = query.data?.items.reduce((sum, day) => sum + day.added, 0) ?? 0
  const summary = `${count(added, 'active memory', 'active memories')} from these ${days} days`
  const periods = (
    <div className="segments">
      {Object.entries(PERIODS).map(([period, name]) => (
        <button key={period} type="button" aria-pressed={period === days} onClick={() => change({ days: period })}>
          {name}
        </button>
      ))}
    </div>
  )
  return (
    <Card title="Growth" actions={periods}>
      <Loaded query={query}>
        {() => (
          <>
            <Chart label={summary} height={200} points={points ?? []} format={compact} />
            <p className="note">{summary}, by when each was said or became true.</p>
          </>
        )}
      </Loaded>
    </Card>
  )
}

function Kinds({ stats: { byKind } }: { stats: Stats }): ReactNode {
  const kinds = Object.entries(byKind).sort((a, b) => b[1] - a[1])
  const [showsAll, setShowsAll] = useState(false)
  const toggle = kinds.length > KINDS_AT_ONCE && (
    <button type="button" className="button small" onClick={() => setShowsAll(!showsAll)}>
      {showsAll ? 'Fewer' : `All ${kinds.length}`}
    </button>
  )
  return (
    <Card title="Kinds" actions={toggle}>
      {kinds.length === 0 && <p className="muted">Nothing is active.</p>}
      <ul className="bars">
        {kinds.slice(0, showsAll ? undefined : KINDS_AT_ONCE).map(([kind, held]) => (
          <li key={kind}>
            <To path="/search" params={{ kind }} className="truncate">
              {kind}
            </To>
            <Meter share={held / Number(kinds[0]?.[1])} />
            {compact(held)}
          </li>
        ))}
      </ul>
    </Card>
  )
}
