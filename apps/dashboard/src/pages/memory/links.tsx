import type { Memory } from '@cairn/core'
import type { ReactNode } from 'react'
import { useRead } from '../../api/queries.js'
import { useViewer } from '../../shell/viewer.js'
import { inReadingOrder } from '../../text/origin.js'
import { linkedTo } from '../../text/relation.js'
import { Caption } from '../../ui/caption.js'
import { Card } from '../../ui/layout.js'
import { To } from '../../ui/links.js'
import { Excerpt } from '../../ui/memory.js'
import { Loaded } from '../../ui/states.js'

export function Links({ memory: { id, scope, status } }: { memory: Memory }): ReactNode {
  const { can } = useViewer()
  const isActive = status === 'active'
  const seenFrom = can('reader', scope) ? `${scope}/**` : scope
  const query = useRead('neighbors', isActive ? { scope: seenFrom, of: id, limit: 30 } : undefined)
  if (!isActive) return null
  const toGraph = (
    <To path="/graph" params={{ of: id }} className="button small">
      Show in the graph
    </To>
  )
  return (
    <Card title="Links" actions={toGraph} flush>
      <Loaded query={query}>
        {(found) => (
          <>
            <ul className="rows small">
              {linkedTo(id, found)
                .sort((a, b) => inReadingOrder(a.other, b.other))
                .map(({ key, relation, other }) => (
                  <li key={key} className="linked">
                    <span className="note">{relation}</span>
                    <div>
                      <Caption memory={other} />
                      <Excerpt id={other.id} text={other.text} />
                    </div>
                    <span className="badge">{other.kind}</span>
                  </li>
                ))}
            </ul>
            {found.links.length === 0 && <p className="card-body muted">It is linked to nothing.</p>}
            {found.truncated && <p className="card-body note">It has more links than these.</p>}
          </>
        )}
      </Loaded>
    </Card>
  )
}
