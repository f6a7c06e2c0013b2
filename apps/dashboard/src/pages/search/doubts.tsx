import type { Hit } from '@cairn/core'
import type { ReactNode } from 'react'
import { Badge } from '../../ui/badge.js'
import { ExcerptOf } from '../../ui/memory.js'

type Doubted = Pick<Hit, 'overtakenBy' | 'contradictedBy'>

/** What an agent is told beside a hit that may no longer hold. */
export function Doubts({ of: { overtakenBy = [], contradictedBy = [] } }: { of: Doubted }): ReactNode {
  const doubts = [
    ...overtakenBy.map((id) => ({ id, how: 'overtaken by', tone: 'info' as const })),
    ...contradictedBy.map((id) => ({ id, how: 'contradicted by', tone: 'warning' as const })),
  ]
  return doubts.map(({ id, how, tone }) => (
    <div key={`${how} ${id}`} className="doubt small">
      <Badge tone={tone}>{how}</Badge> <ExcerptOf id={id} />
    </div>
  ))
}
