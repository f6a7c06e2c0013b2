import type { Hit } from '@cairn/core'
import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { usePages, useRead } from '../../api/queries.js'
import { closedUp, count } from '../../text/format.js'
import { matchesIn } from '../../text/matches.js'
import { Caption } from '../../ui/caption.js'
import { Card, Meter } from '../../ui/layout.js'
import { useAddress } from '../../ui/links.js'
import { Byline, Excerpt, MemoryList } from '../../ui/memory.js'
import { Empty, Loaded, More, Paged } from '../../ui/states.js'
import { Doubts } from './doubts.js'
import { filterCount, type Read } from './filters.js'
import { Lacks } from './lacks.js'

const [PAGE, MOST_HITS] = [20, 1000]

export function Latest({ read: { mode, timeZone, peek, ...filters } }: { read: Read }): ReactNode {
  const [params] = useAddress()
  const pages = usePages('list', { ...filters, limit: PAGE })
  return (
    <Card title="The latest" flush>
      <Paged
        query={pages}
        empty={
          <Empty icon={SearchX} title="There are no memories to list">
            {filterCount(params) > 0
              ? 'Try fewer filters, or a wider scope.'
              : 'What is stored in this scope shows here.'}
          </Empty>
        }
      >
        {(memories) => <MemoryList memories={memories} />}
      </Paged>
    </Card>
  )
}

export function Results({ read, query }: { read: Read; query: string }): ReactNode {
  const [params, change] = useAddress()
  const limit = Number(params.limit) || PAGE
  const recall = useRead('recall', { ...read, query, limit }, { steady: true })
  return (
    <Loaded query={recall}>
      {({ hits, degraded }) => {
        const scale = Math.max(...hits.flatMap(({ why }) => Object.values(why.parts).map(Math.abs)))
        return (
          <>
            <Lacks of={degraded} />
            <section className="card" aria-label="Results" aria-busy={recall.isPlaceholderData}>
              <p className="unseen" role="status">
                {count(hits.length, 'result')}
              </p>
              {hits.length === 0 && <Nothing />}
              <ol className="rows">
                {hits.map((hit) => (
                  <Result key={hit.id} hit={hit} scale={scale} />
                ))}
              </ol>
              {hits.length === limit && limit < MOST_HITS && (
                <More isBusy={recall.isFetching} onClick={() => change({ limit: String(limit + PAGE) })} />
              )}
            </section>
          </>
        )
      }}
    </Loaded>
  )
}

/** `scale` is the largest part of any hit, so that the bars of all can be compared. */
function Result({ hit, scale }: { hit: Hit; scale: number }): ReactNode {
  const parts = Object.entries(hit.why.parts).sort((a, b) => b[1] - a[1])
  return (
    <li className="hit">
      <div>
        <Caption memory={hit} />
        <Excerpt id={hit.id} text={hit.text}>
          {matchesIn(closedUp(hit.text), hit.why.terms).map(({ at, text, isMatch }) =>
            isMatch ? <mark key={at}>{text}</mark> : text,
          )}
        </Excerpt>
        <Byline memory={hit} />
        <Doubts of={hit} />
      </div>
      <ul className="bars score" aria-label="The parts of its score">
        {parts.map(([step, points]) => (
          <li key={step}>
            <span>{step}</span>
            <Meter share={Math.abs(points) / scale} tone={points < 0 ? 'danger' : ''} />
            {points.toFixed(1).replace('-0.0', '0.0').replace('-', '−')}
          </li>
        ))}
      </ul>
      <strong className="total-score" title="Its score, from 0 to 1">
        {hit.score.toFixed(2)}
      </strong>
    </li>
  )
}

function Nothing(): ReactNode {
  return (
    <Empty icon={SearchX} title="Nothing was found">
      Try other words, fewer filters, or a wider scope.
    </Empty>
  )
}
