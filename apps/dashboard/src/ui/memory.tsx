import type { Memory } from '@cairn/core'
import { Lock, Pin } from 'lucide-react'
import type { ReactNode } from 'react'
import { useRead } from '../api/queries.js'
import { ago, clip, closedUp, moment } from '../text/format.js'
import { Badge } from './badge.js'
import { Caption } from './caption.js'
import { ToMemory } from './links.js'

export function Time({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={moment(at)}>
      {ago(at)}
    </time>
  )
}

type Described = Pick<Memory, 'kind' | 'status' | 'scope' | 'at' | 'speaker' | 'pinned' | 'privateTo'>

/** The line under a memory's text. */
export function Byline({ memory, children }: { memory: Described; children?: ReactNode }): ReactNode {
  const { kind, status, scope, at, speaker, pinned, privateTo } = memory
  return (
    <div className="byline">
      <span className="badge">{kind}</span>
      {status !== 'active' && <Badge>{status}</Badge>}
      {children}
      {pinned && <Pin role="img" aria-label="Pinned" />}
      {privateTo && <Lock role="img" aria-label="Private" />}
      {speaker && <bdi>{speaker}</bdi>}
      <bdi>{scope}</bdi>
      <Time at={at} />
    </div>
  )
}

/** The start of a memory's text, which opens it. */
export function Excerpt({ id, text, children }: { id: string; text: string; children?: ReactNode }): ReactNode {
  return (
    <ToMemory id={id} className="remembered excerpt" dir="auto">
      {children ?? closedUp(clip(text, 360))}
    </ToMemory>
  )
}

export function MemoryList({ memories }: { memories: Memory[] }): ReactNode {
  return (
    <ul className="rows">
      {memories.map((memory) => (
        <li key={memory.id}>
          <Caption memory={memory} />
          <Excerpt id={memory.id} text={memory.text} />
          <Byline memory={memory} />
        </li>
      ))}
    </ul>
  )
}

/** For a memory of which only the id is at hand. */
export function ExcerptOf({ id }: { id: string }): ReactNode {
  const { data, error } = useRead('get', { id })
  if (data) return <Excerpt id={id} text={data.text} />
  return <span className="muted">{error ? `A memory that cannot be shown (${id})` : '…'}</span>
}
