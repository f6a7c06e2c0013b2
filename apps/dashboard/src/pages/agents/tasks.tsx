import type { Task } from '@cairn/core/internal'
import { ListChecks } from 'lucide-react'
import type { ReactNode } from 'react'
import { usePages, useWrite } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { ago, clip, compact } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Select } from '../../ui/form.js'
import { Card } from '../../ui/layout.js'
import { ToMemory, useAddress } from '../../ui/links.js'
import { Excerpt } from '../../ui/memory.js'
import { Empty, Paged } from '../../ui/states.js'
import { Table } from '../../ui/table.js'
import { complain } from '../../ui/toasts.js'

const STAGES: Task['stage'][] = ['open', 'claimed', 'done', 'escalated', 'cancelled']

export function Tasks(): ReactNode {
  const { subtree } = useViewer()
  const [{ stage = '' }, change] = useAddress()
  const pages = usePages('listTasks', { scope: subtree, stage: STAGES.find((each) => each === stage), limit: 30 })
  const filter = (
    <Select
      aria-label="Stage"
      options={STAGES}
      none="Any stage"
      value={stage}
      onChange={({ target }) => change({ stage: target.value })}
    />
  )
  return (
    <Card title="Tasks" actions={filter} flush>
      <Paged
        query={pages}
        empty={<Empty icon={ListChecks} title={stage ? 'No task is at this stage' : 'There are no tasks yet'} />}
      >
        {(tasks) => (
          <Table
            rows={tasks}
            keyOf={({ id }) => id}
            columns={[
              { name: 'Task', as: 'main', cell: (task) => <Summary task={task} /> },
              { name: 'Stage', cell: (task) => <Badge>{task.stage}</Badge> },
              { name: 'Agent', cell: ({ holder, agent }) => holder ?? (agent ? `for ${agent}` : '–') },
              { name: 'Attempts', as: 'end', cell: ({ attempts, maxAttempts }) => `${attempts} of ${maxAttempts}` },
              {
                name: 'Tokens',
                as: 'end',
                cell: ({ tokensUsed, tokenBudget }) =>
                  compact(tokensUsed) + (tokenBudget ? ` of ${compact(tokenBudget)}` : ''),
              },
              { name: '', as: 'end', cell: (task) => <Steer task={task} /> },
            ]}
          />
        )}
      </Paged>
    </Card>
  )
}

function Summary({ task: { id, text, parent, stage, leaseUntil, error, result } }: { task: Task }): ReactNode {
  return (
    <>
      <Excerpt id={id} text={text} />
      <div className="byline">
        {parent && <ToMemory id={parent}>Part of a larger task</ToMemory>}
        {stage === 'claimed' && leaseUntil && <span>Its lease ends {ago(leaseUntil)}</span>}
        {error && <bdi>Failed: {error}</bdi>}
        {result && <ToMemory id={result.id}>Result: {clip(result.text ?? result.status, 120)}</ToMemory>}
      </div>
    </>
  )
}

function Steer({ task: { id, scope, stage } }: { task: Task }): ReactNode {
  const { can } = useViewer()
  const { mutate, isPending } = useWrite('updateTask')
  if (stage === 'done' || !can('writer', scope)) return null
  const next = stage === 'open' || stage === 'claimed' ? 'cancelled' : 'open'
  return (
    <button
      type="button"
      className="button small"
      disabled={isPending}
      onClick={() => mutate({ id, stage: next }, { onError: complain })}
    >
      {next === 'open' ? 'Offer again' : 'Cancel'}
    </button>
  )
}
