import type { Memory, Output } from '@cairn/core'
import type { UseQueryResult } from '@tanstack/react-query'
import { CheckCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { call } from '../../api/session.js'
import { useViewer } from '../../shell/viewer.js'
import { clip, closedUp } from '../../text/format.js'
import { Caption } from '../../ui/caption.js'
import { Card } from '../../ui/layout.js'
import { ToMemory } from '../../ui/links.js'
import { Byline } from '../../ui/memory.js'
import { Empty, Loaded } from '../../ui/states.js'
import { WholeText } from '../../ui/whole-text.js'
import { Sources } from '../memory/sources.js'
import { type Decision, Queue } from './queue.js'

/** As these are settled, the next come up. */
export const MOST_PAIRS = 50

interface Pair {
  id: string
  earlier: Memory
  later: Memory
}

const DECISIONS: Decision<Pair>[] = [
  {
    key: 'e',
    name: 'Keep the earlier',
    done: 'Settled',
    make: ({ earlier, later }, reason) => call('resolve', { id: earlier.id, other: later.id, reason }),
  },
  {
    key: 'b',
    name: 'Keep both',
    done: 'Settled',
    make: ({ earlier, later }, reason) => call('resolve', { id: later.id, other: earlier.id, both: true, reason }),
  },
  {
    key: 'l',
    name: 'Keep the later',
    done: 'Settled',
    make: ({ earlier, later }, reason) => call('resolve', { id: later.id, other: earlier.id, reason }),
  },
]

export function Contradictions({ query }: { query: UseQueryResult<Output<'contradictions'>> }): ReactNode {
  const { can } = useViewer()
  return (
    <Loaded query={query}>
      {({ items }) => (
        <Queue
          items={items.flatMap(({ memories: [earlier, later] }) =>
            earlier && later ? { id: `${earlier.id}-${later.id}`, earlier, later } : [],
          )}
          noun="contradiction"
          canDecide={({ earlier, later }) => can('reviewer', earlier.scope) && can('reviewer', later.scope)}
          decisions={DECISIONS}
          row={({ earlier, later }) => (
            <>
              <bdi className="remembered excerpt">{closedUp(clip(earlier.text, 160))}</bdi>
              <span className="note">against</span>
              <bdi className="remembered excerpt">{closedUp(clip(later.text, 160))}</bdi>
            </>
          )}
          detail={({ earlier, later }) => (
            <>
              <Side title="The earlier" memory={earlier} />
              <Side title="The later" memory={later} />
            </>
          )}
          empty={
            <Empty icon={CheckCheck} title="No contradictions">
              Two memories that cannot both be true, and are both still served, would show here.
            </Empty>
          }
        />
      )}
    </Loaded>
  )
}

function Side({ title, memory }: { title: string; memory: Memory }): ReactNode {
  return (
    <Card title={title} actions={<ToMemory id={memory.id}>Open</ToMemory>}>
      <div>
        <Caption memory={memory} />
        <WholeText key={memory.id} text={memory.text} />
        <Byline memory={memory} />
      </div>
      <h3>Where it came from</h3>
      <Sources memory={memory} />
    </Card>
  )
}
