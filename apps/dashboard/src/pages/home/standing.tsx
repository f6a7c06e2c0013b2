import type { Output } from '@cairn/core'
import type { ReactNode } from 'react'
import { useCostly, useRead } from '../../api/queries.js'
import { EVERYWHERE, tenantOf } from '../../model.js'
import { useViewer } from '../../shell/viewer.js'
import { capitalised, cost, count, number } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Card, Facts, Meter } from '../../ui/layout.js'
import { Failure, Loaded } from '../../ui/states.js'
import { Verdict } from '../admin/verify.js'

/** A longer chain is verified only when someone asks. */
const QUICK_TO_VERIFY = 3000

export function Proof({ stats: { entries } }: { stats: Output<'stats'> }): ReactNode {
  const { scope, can } = useViewer()
  const tenant = tenantOf(scope)
  const isAllowed = can('admin', tenant)
  const query = useCostly('verify', { tenant }, isAllowed && entries <= QUICK_TO_VERIFY)
  const verify = (
    <button type="button" className="button small" disabled={query.isFetching} onClick={() => query.refetch()}>
      {query.isFetching ? 'Verifying…' : 'Verify'}
    </button>
  )
  return (
    <Card title="Proof" actions={isAllowed && verify}>
      <Failure of={query} />
      {query.data ? (
        <Verdict of={query.data} />
      ) : (
        <p className="muted">
          {isAllowed
            ? `Verifying reads all ${number(entries)} entries of the chain.`
            : `An admin of ${tenant} can verify its chain.`}
        </p>
      )}
    </Card>
  )
}

export function Jobs({ stats: { jobs, embedders } }: { stats: Output<'stats'> }): ReactNode {
  const isTold = useViewer().can('reader', EVERYWHERE)
  const embedder = embedders.find(({ primary }) => primary)
  return (
    <Card title="Background work">
      <Facts
        of={{
          'Jobs pending': isTold && number(jobs.queued),
          'Jobs failed': isTold && (jobs.failed > 0 ? <Badge tone="danger">{number(jobs.failed)}</Badge> : 0),
          'To be embedded': embedder && number(embedder.pending),
          Embedder: embedder?.id ?? 'None: search is by keyword',
        }}
      />
    </Card>
  )
}

export function Spending(): ReactNode {
  const query = useRead('spending', { days: 30 })
  return (
    <Card title="LLM spending">
      <Loaded query={query}>
        {({ items, cost: total, budgets }) => (
          <>
            {items.length === 0 ? (
              <p className="muted">No LLM was called in the last 30 days.</p>
            ) : (
              <Facts
                of={{
                  'In 30 days': <strong>{cost(total)}</strong>,
                  ...Object.fromEntries([...Map.groupBy(items, ({ task }) => capitalised(task))].map(summed)),
                }}
              />
            )}
            {budgets.map(({ period, limit, spent, left }) => (
              <div key={period} className="stack tight">
                <Meter share={spent / limit} tone={left > 0 ? '' : 'danger'} />
                <p className="note">
                  {cost(spent)} of the {period} budget of {cost(limit)}
                </p>
              </div>
            ))}
          </>
        )}
      </Loaded>
    </Card>
  )
}

function summed([task, items]: [string, Output<'spending'>['items']]): [string, string] {
  const sum = (field: 'cost' | 'calls'): number => items.reduce((total, item) => total + item[field], 0)
  return [task, `${cost(sum('cost'))} for ${count(sum('calls'), 'call')}`]
}
