import type { Output, Problem } from '@cairn/core/internal'
import { ShieldAlert, ShieldCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { useCostly, useWrite } from '../../api/queries.js'
import { EVERYWHERE, tenantOf } from '../../model.js'
import { useViewer } from '../../shell/viewer.js'
import { capitalised, count, moment, number } from '../../text/format.js'
import { Card, Facts } from '../../ui/layout.js'
import { ToMemory } from '../../ui/links.js'
import { Failure } from '../../ui/states.js'
import { Table } from '../../ui/table.js'

const MOST_PROBLEMS = 100
const LEVELS = {
  unsigned: 'The hashes agree. That finds a bug, a bad disk or a hand edit.',
  signed: 'A checkpoint outside the database agrees too. That finds a rewrite of the whole database.',
  anchored: 'So does one that was kept elsewhere. That finds a rewrite by someone who has the signing key.',
}

export function Verify(): ReactNode {
  const { scope, can } = useViewer()
  const tenant = tenantOf(scope)
  const verify = useCostly('verify', { tenant })
  const checkpoint = useWrite('checkpoint', () => void verify.refetch())
  const { data, isFetching } = verify
  const actions = (
    <div className="row">
      {can('admin', EVERYWHERE) && (
        <button
          type="button"
          className="button small"
          disabled={checkpoint.isPending}
          onClick={() => checkpoint.mutate({})}
        >
          Sign a checkpoint
        </button>
      )}
      <button type="button" className="button small primary" disabled={isFetching} onClick={() => verify.refetch()}>
        {isFetching ? 'Verifying…' : 'Verify'}
      </button>
    </div>
  )
  return (
    <div className="columns">
      <Card title={`The chain of ${tenant}`} actions={actions}>
        {verify.error?.code === 'NOT_FOUND' ? (
          <p>Nothing has been stored in {tenant}, so there is no chain to verify yet.</p>
        ) : (
          <Failure of={verify} />
        )}
        <Failure of={checkpoint} />
        {data ? (
          <>
            <Verdict of={data} />
            <Facts
              of={{
                'Entries signed': `${number(data.signed)} of ${number(data.entries)}`,
                'Last checkpoint': data.checkpointedAt ? moment(data.checkpointedAt) : 'None',
                'Last restore': data.restoredAt && moment(data.restoredAt),
                Verified: moment(new Date(verify.dataUpdatedAt).toISOString()),
              }}
            />
            <Problems of={data.problems} />
          </>
        ) : (
          <p className="muted">
            Verifying reads the whole history, checks that it has not been altered, and that what is served agrees with
            it.
          </p>
        )}
      </Card>
      <Card title="Levels of proof">
        {Object.entries(LEVELS).map(([level, meaning]) => (
          <div key={level}>
            <h3>{capitalised(level)}</h3>
            <p className="muted">{meaning}</p>
          </div>
        ))}
        <p className="note">
          An anchor is a file, so only <code>cairn verify --anchor FILE</code> reaches the last.
        </p>
      </Card>
    </div>
  )
}

export function Verdict({ of: { ok, proof, entries, problems } }: { of: Output<'verify'> }): ReactNode {
  return (
    <div className={`callout ${ok ? 'good' : 'danger'}`} role="status">
      {ok ? <ShieldCheck /> : <ShieldAlert />}
      <p>
        <strong>{ok ? `Intact, and ${proof}.` : `${count(problems.length, 'problem')} found.`}</strong>{' '}
        {count(entries, 'entry was', 'entries were')} checked.
      </p>
    </div>
  )
}

export function Problems({ of }: { of: Problem[] }): ReactNode {
  return (
    <Table
      rows={of.slice(0, MOST_PROBLEMS)}
      keyOf={(problem) => JSON.stringify(problem)}
      columns={[
        { name: 'Problem', as: 'main', cell: ({ message }) => message },
        { name: 'Entry', cell: ({ seq }) => seq },
        { name: 'Memory', cell: ({ id }) => id && <ToMemory id={id}>Open</ToMemory> },
      ]}
    />
  )
}
