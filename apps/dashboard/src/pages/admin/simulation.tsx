import type { Output, RetentionRule } from '@cairn/core/internal'
import type { ReactNode } from 'react'
import { useCostly } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { instantOf, number } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Filter } from '../../ui/form.js'
import { Card } from '../../ui/layout.js'
import { useAddress } from '../../ui/links.js'
import { ExcerptOf } from '../../ui/memory.js'
import { Failure, Loading } from '../../ui/states.js'

const EXAMPLES = 10
const COUNTS = { archived: 'Archived', trashed: 'Trashed', erased: 'Erased', held: 'Held' }

/** `draft` is the rules that have not been saved, if there are any. */
export function Simulation({ draft }: { draft?: RetentionRule[] }): ReactNode {
  const { subtree } = useViewer()
  const [{ on }] = useAddress()
  const query = useCostly('simulate', { scope: subtree, retention: draft, now: instantOf(on, 'end'), limit: EXAMPLES })
  const { data, isFetching } = query
  return (
    <Card title="Simulation">
      <p className="muted">
        See what {draft ? 'the rules as you have edited them' : 'the saved rules'} would do. Nothing is changed.
      </p>
      <div className="filters">
        <Filter label="On (default: today)" name="on" type="date" />
        <button type="button" className="button" disabled={isFetching} onClick={() => query.refetch()}>
          Simulate
        </button>
      </div>
      <Failure of={query} />
      {isFetching && <Loading />}
      {data && !isFetching && (
        <>
          <Counts of={data} />
          {data.items.length > 0 && (
            <ul className="card rows small" aria-label="The first that are due">
              {data.items.map(({ id, kind, scope, action, rule, held }) => (
                <li key={id}>
                  <ExcerptOf id={id} />
                  <div className="byline">
                    <Badge>{held ? 'held' : action}</Badge>
                    <span>{kind}</span>
                    <bdi>{scope}</bdi>
                    <span>{rule}</span>
                  </div>
                </li>
              ))}
            </ul>
          )}
        </>
      )}
    </Card>
  )
}

export function Counts({ of }: { of: Output<'simulate'> }): ReactNode {
  return (
    <div className="totals" role="status">
      {Object.entries(COUNTS).map(([field, name]) => (
        <div key={field} className="total">
          <span className="muted">{name}</span> <strong>{number(of[field as keyof typeof COUNTS])}</strong>
        </div>
      ))}
    </div>
  )
}
