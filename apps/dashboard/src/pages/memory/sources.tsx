import type { Memory } from '@cairn/core'
import { type ReactNode, useState } from 'react'
import { useRead } from '../../api/queries.js'
import { isEvidence } from '../../model.js'
import { clip, closedUp, count, moment } from '../../text/format.js'
import { originOf } from '../../text/origin.js'
import { Caption } from '../../ui/caption.js'
import { To, ToMemory } from '../../ui/links.js'
import { Byline, Excerpt } from '../../ui/memory.js'
import { Loaded } from '../../ui/states.js'

const AT_ONCE = 3
const TURNS_AROUND = 2

/** The words that a memory rests on. Evidence rests on itself. */
export function Sources({ memory }: { memory: Memory }): ReactNode {
  const query = useRead('explain', { id: memory.id })
  const [shown, setShown] = useState(AT_ONCE)
  const file = originOf(memory).source
  if (isEvidence(memory)) return <Conversation around={memory} />
  return (
    <Loaded query={query}>
      {({ items: [, ...sources], erased }) => (
        <>
          {sources.slice(0, shown).map((source) =>
            isEvidence(source) && source.kind !== 'commit' ? (
              <Conversation key={source.id} around={source} quotes={memory.quotes} />
            ) : (
              <div key={source.id}>
                <Caption memory={source} />
                <Excerpt id={source.id} text={source.text} />
                <Byline memory={source} />
              </div>
            ),
          )}
          {sources.length > shown && (
            <button type="button" className="button" onClick={() => setShown(shown + 3 * AT_ONCE)}>
              Show more of its {count(sources.length, 'source')}
            </button>
          )}
          {erased.length > 0 && (
            <p className="muted">It also rested on {count(erased.length, 'source')}, since erased.</p>
          )}
          {sources.length + erased.length === 0 && (
            <p className="muted">
              {file ? (
                <>
                  It was read from <code>{file}</code>.
                </>
              ) : (
                `It cites no source: it rests on the word of ${memory.author}.`
              )}
            </p>
          )}
        </>
      )}
    </Loaded>
  )
}

function Conversation({ around, quotes }: { around: Memory; quotes?: string[] }): ReactNode {
  const { id, scope, kind, session, at } = around
  const near = session ? { scope, kind, session, after: id, limit: TURNS_AROUND } : undefined
  const before = useRead('list', near && { ...near, order: 'newest' }).data?.items ?? []
  const after = useRead('list', near && { ...near, order: 'oldest' }).data?.items ?? []
  return (
    <div className="stack tight">
      <p className="note">
        {session && (
          <>
            <To path="/search" params={{ session }}>
              {(kind === 'chunk' && originOf(around).file) || session}
            </To>{' '}
            ·{' '}
          </>
        )}
        {moment(at)}
      </p>
      <ol className="conversation">
        {[...before.toReversed(), around, ...after].map((turn) => (
          <li key={turn.id} aria-current={turn === around}>
            <bdi className="speaker truncate">{turn.speaker ?? originOf(turn).span ?? turn.kind}</bdi>
            <ToMemory id={turn.id} className={`remembered ${turn === around ? '' : 'excerpt'}`} dir="auto">
              {turn === around ? <Quoted text={turn.text} quotes={quotes} /> : closedUp(clip(turn.text, 280))}
            </ToMemory>
          </li>
        ))}
      </ol>
    </div>
  )
}

/** A text with the words that were drawn on marked, and cut down to what is near them. */
function Quoted({ text, quotes = [] }: { text: string; quotes?: string[] }): ReactNode {
  const quote = quotes.find((each) => text.includes(each))
  if (!quote) return clip(text, 1200)
  const start = text.indexOf(quote)
  const from = Math.max(0, start - 400)
  return (
    <>
      {from > 0 && '…'}
      {text.slice(from, start)}
      <mark>{quote}</mark>
      {clip(text.slice(start + quote.length), 400)}
    </>
  )
}
