import type { Memory } from '@cairn/core'
import { CheckCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { usePages, useRead } from '../../api/queries.js'
import { call } from '../../api/session.js'
import { useViewer } from '../../shell/viewer.js'
import { clip, closedUp, percent } from '../../text/format.js'
import { Caption } from '../../ui/caption.js'
import { Difference } from '../../ui/difference.js'
import { Card, Facts } from '../../ui/layout.js'
import { ToMemory } from '../../ui/links.js'
import { Byline } from '../../ui/memory.js'
import { Empty, Loaded, More } from '../../ui/states.js'
import { WholeText } from '../../ui/whole-text.js'
import { Sources } from '../memory/sources.js'
import { type Decision, Queue } from './queue.js'

const DECISIONS: Decision<Memory>[] = [
  {
    key: 'r',
    name: 'Reject',
    done: 'Rejected',
    look: 'danger',
    make: ({ id }, reason) => call('review', { id, verdict: 'reject', reason }),
  },
  {
    key: 'a',
    name: 'Approve',
    done: 'Approved',
    look: 'primary',
    make: ({ id }, reason) => call('review', { id, verdict: 'approve', reason }),
  },
]

export function Candidates(): ReactNode {
  const { subtree, can } = useViewer()
  const pages = usePages('list', { scope: subtree, status: 'candidate', structural: true, order: 'oldest', limit: 50 })
  return (
    <Loaded query={pages}>
      {(candidates) => (
        <Queue
          items={candidates}
          noun="candidate"
          canDecide={({ scope }) => can('reviewer', scope)}
          decisions={DECISIONS}
          row={({ text, kind, author }) => (
            <>
              <bdi className="remembered excerpt">{closedUp(clip(text, 160))}</bdi>
              <span className="note">
                {kind} · {author}
              </span>
            </>
          )}
          detail={(candidate) => (
            <>
              <Claim candidate={candidate} />
              <Card title="Where it came from">
                <Sources memory={candidate} />
              </Card>
            </>
          )}
          more={pages.hasNextPage && <More isBusy={pages.isFetchingNextPage} onClick={() => pages.fetchNextPage()} />}
          empty={
            <Empty icon={CheckCheck} title="Nothing waits for review">
              What an agent proposes is held here, and is not served until it is approved.
            </Empty>
          }
        />
      )}
    </Loaded>
  )
}

function Claim({ candidate }: { candidate: Memory }): ReactNode {
  const { id, text, author, confidence, parents } = candidate
  const versions = useRead('history', { id }).data?.items
  const { rule, reason } = versions?.find((version) => version.id === id)?.moves[0] ?? {}
  const replaced = versions?.find((version) => parents?.includes(version.id))
  return (
    <Card title="The claim" actions={<ToMemory id={id}>Open</ToMemory>}>
      <div>
        <Caption memory={candidate} />
        <WholeText key={id} text={text} />
        <Byline memory={candidate} />
      </div>
      {replaced && (
        <div className="stack tight">
          <h3>What it would change</h3>
          <Difference before={replaced.text} after={text} />
        </div>
      )}
      <Facts
        of={{
          'Proposed by': author,
          'Held by': rule && <code>{rule}</code>,
          Because: reason,
          Confidence: confidence !== undefined && percent(confidence),
        }}
      />
    </Card>
  )
}
