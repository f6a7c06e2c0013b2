import { Archive } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRead, useWrite } from '../../api/queries.js'
import { bytes, count, moment } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Card } from '../../ui/layout.js'
import { Empty, Failure, Loaded } from '../../ui/states.js'
import { Table } from '../../ui/table.js'
import { toast } from '../../ui/toasts.js'
import { Problems } from './verify.js'

export function Backups(): ReactNode {
  const backups = useRead('backups', {})
  const backup = useWrite('backup', ({ entries }) => toast(`Backed up ${count(entries, 'entry', 'entries')}.`))
  const drill = useWrite('drill')
  const actions = (
    <div className="row">
      <button
        type="button"
        className="button small"
        disabled={drill.isPending || !backups.data?.items.length}
        onClick={() => drill.mutate({})}
      >
        {drill.isPending ? 'Testing…' : 'Test the latest'}
      </button>
      <button
        type="button"
        className="button small primary"
        disabled={backup.isPending}
        onClick={() => backup.mutate({})}
      >
        {backup.isPending ? 'Backing up…' : 'Back up now'}
      </button>
    </div>
  )
  return (
    <>
      <Failure of={backup} />
      <Failure of={drill} />
      {drill.data && (
        <Card
          title="The test"
          actions={<Badge tone={drill.data.ok ? 'good' : 'danger'}>{drill.data.ok ? 'passed' : 'failed'}</Badge>}
        >
          <p>
            The backup of {moment(drill.data.createdAt)} was restored into a scratch database and verified there, with{' '}
            {count(drill.data.memories, 'active memory', 'active memories')}.
          </p>
          <Problems of={drill.data.problems} />
        </Card>
      )}
      <Card title="Backups" actions={actions} flush>
        <Loaded query={backups}>
          {({ items }) => (
            <Table
              rows={items}
              keyOf={({ path }) => path}
              empty={
                <Empty icon={Archive} title="There is no backup yet">
                  One is written while the database stays in use.
                </Empty>
              }
              columns={[
                { name: 'Made', cell: ({ createdAt }) => moment(createdAt) },
                { name: 'Kind', cell: ({ kind }) => <Badge>{kind}</Badge> },
                { name: 'File on the server', as: 'main', cell: ({ path }) => <code className="note">{path}</code> },
                { name: 'Size', as: 'end', cell: (file) => bytes(file.bytes) },
              ]}
            />
          )}
        </Loaded>
      </Card>
      <p className="note">
        To go back to one, run <code>cairn restore FILE</code> on the server.
      </p>
    </>
  )
}
