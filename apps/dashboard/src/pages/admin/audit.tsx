import type { AuditRecord } from '@cairn/core/internal'
import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import { usePages } from '../../api/queries.js'
import { EVERYWHERE } from '../../model.js'
import { useViewer } from '../../shell/viewer.js'
import { count, instantOf, moment } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Filter } from '../../ui/form.js'
import { ToMemory, useAddress } from '../../ui/links.js'
import { useSettled } from '../../ui/settled.js'
import { Empty, Paged } from '../../ui/states.js'
import { Table } from '../../ui/table.js'

const ACTIONS: AuditRecord['action'][] = ['read', 'write', 'destroy', 'authenticate']
const OUTCOMES: AuditRecord['outcome'][] = ['allowed', 'refused', 'failed']

export function Audit(): ReactNode {
  const { scope, can } = useViewer()
  const { who, action, outcome, until, where } = useSettled(useAddress()[0])
  const pages = usePages('audit', {
    scope: where ? undefined : scope,
    principal: who?.trim() || undefined,
    action: ACTIONS.find((each) => each === action),
    outcome: OUTCOMES.find((each) => each === outcome),
    until: instantOf(until, 'end'),
    limit: 50,
  })
  return (
    <>
      <div className="filters">
        {can('admin', EVERYWHERE) && <Filter label="Where" name="where" options={['everywhere']} none="This scope" />}
        <Filter label="Who" name="who" />
        <Filter label="Action" name="action" options={ACTIONS} />
        <Filter label="Outcome" name="outcome" options={OUTCOMES} />
        <Filter label="Up to" name="until" type="date" />
      </div>
      <div className="card">
        <Paged query={pages} empty={<Empty icon={ScrollText} title="The log has no such record" />}>
          {(records) => (
            <Table
              rows={records}
              keyOf={({ trace, at, operation, scope }) => `${trace} ${at} ${operation} ${scope}`}
              columns={[
                {
                  name: 'When',
                  cell: ({ at }) => (
                    <time dateTime={at} title={at}>
                      {moment(at)}
                    </time>
                  ),
                },
                { name: 'Who', cell: ({ principal, address }) => <bdi title={address}>{principal}</bdi> },
                { name: 'Operation', cell: ({ operation }) => <code>{operation}</code> },
                { name: 'Scope', cell: (record) => record.scope },
                { name: 'Concerned', as: 'main', cell: (record) => <Concerned record={record} /> },
                {
                  name: 'Outcome',
                  as: 'end',
                  cell: ({ outcome, code }) => (
                    <>
                      <code className="note">{code}</code> <Badge>{outcome}</Badge>
                    </>
                  ),
                },
              ]}
            />
          )}
        </Paged>
      </div>
    </>
  )
}

function Concerned({ record: { target, ids, count: all } }: { record: AuditRecord }): ReactNode {
  if (all === 1 && ids[0]) return <ToMemory id={ids[0]}>1 memory</ToMemory>
  return target ?? (all > 0 && count(all, 'memory', 'memories'))
}
