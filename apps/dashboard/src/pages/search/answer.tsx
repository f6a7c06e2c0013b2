import type { Output } from '@cairn/core'
import type { UseQueryResult } from '@tanstack/react-query'
import { CircleHelp, MessageCircleQuestion } from 'lucide-react'
import type { ReactNode } from 'react'
import { useCostly } from '../../api/queries.js'
import { cost, count } from '../../text/format.js'
import { Caption } from '../../ui/caption.js'
import { Card } from '../../ui/layout.js'
import { ToMemory } from '../../ui/links.js'
import { Byline, Excerpt } from '../../ui/memory.js'
import { Empty, Failure, Loading } from '../../ui/states.js'
import { Doubts } from './doubts.js'
import type { Read } from './filters.js'
import { Lacks } from './lacks.js'

type Asked = Output<'ask'>

/** An answer may cost money, so neither typing nor an address asks for one. */
export function useAsking(read: Read, query: string): UseQueryResult<Asked> {
  return useCostly('ask', { ...read, query })
}

export function Answer({ asking }: { asking: UseQueryResult<Asked> }): ReactNode {
  if (asking.isFetching) return <Loading />
  if (asking.error) return <Failure of={asking} />
  if (!asking.data) {
    return (
      <Empty icon={MessageCircleQuestion} title="Ask a question">
        Press Enter for an answer that rests only on what is remembered, and cites it.
      </Empty>
    )
  }
  const { outcome, citations, degraded } = asking.data
  return (
    <>
      <Lacks of={degraded} />
      {outcome === 'unknown' && <Empty icon={CircleHelp} title="Memory does not hold the answer" />}
      {outcome === 'answered' && <Cited answer={asking.data} />}
      {outcome === 'passages' && <p className="muted">No LLM gave an answer, so these are the best passages.</p>}
      {citations.length > 0 && (
        <Card title={outcome === 'answered' ? 'Sources' : 'Passages'} flush>
          <ol className="rows">
            {citations.map((citation) => (
              <li key={citation.n} className="citation">
                <span className="count">{citation.n}</span>
                <div>
                  <Caption memory={citation} />
                  <Excerpt id={citation.id} text={citation.text} />
                  <Byline memory={citation} />
                  <Doubts of={citation} />
                </div>
              </li>
            ))}
          </ol>
        </Card>
      )}
    </>
  )
}

function Cited({ answer: { text, citations, dropped, model, cost: spent } }: { answer: Asked }): ReactNode {
  const pieces = [...text.matchAll(/\[(\d+)\]|\[?[^[]*/g)].map(({ 0: piece, 1: n, index }) => {
    const id = citations.find((citation) => citation.n === Number(n))?.id
    return id ? (
      <ToMemory key={index} id={id} className="count" aria-label={`Source ${n}`}>
        {n}
      </ToMemory>
    ) : (
      piece
    )
  })
  const notes = [model, spent && `cost ${cost(spent)}`, dropped && `${count(dropped, 'citation')} failed the check`]
  return (
    <Card title="Answer">
      <p className="remembered large" dir="auto">
        {pieces}
      </p>
      <p className="note">{notes.filter(Boolean).join(' · ')}</p>
    </Card>
  )
}
