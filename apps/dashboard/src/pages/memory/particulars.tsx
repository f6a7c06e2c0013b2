import type { Memory } from '@cairn/core'
import type { ReactNode } from 'react'
import { useRead } from '../../api/queries.js'
import { count } from '../../text/format.js'
import { Badge } from '../../ui/badge.js'
import { Card } from '../../ui/layout.js'
import { ToMemory } from '../../ui/links.js'

/** What only a commit, a skill or a decision record has. */
export function Particulars({ memory }: { memory: Memory }): ReactNode {
  if (memory.kind === 'commit') return <Files commit={memory} />
  if (memory.status !== 'active') return null
  if (memory.kind === 'skill') return <Parameters skill={memory} />
  return memory.kind === 'adr' && <Bearing record={memory} />
}

function Files({ commit: { metadata: { files, changed } = {} } }: { commit: Memory }): ReactNode {
  const paths = Array.isArray(files) ? files.map(String) : []
  const unlisted = Number(changed) - paths.length
  return (
    <Card title="What it changed">
      <ul>
        {paths.map((path) => (
          <li key={path}>
            <code>{path}</code>
          </li>
        ))}
      </ul>
      {unlisted > 0 && <p className="note">And {count(unlisted, 'more file')}.</p>}
      {paths.length === 0 && <p className="muted">It names no file.</p>}
    </Card>
  )
}

function Parameters({ skill: { id, scope } }: { skill: Memory }): ReactNode {
  const skill = useRead('skills', { scope }).data?.items.find((each) => each.id === id)
  if (!skill || (skill.parameters.length === 0 && !skill.problem)) return null
  return (
    <Card title="Parameters" flush>
      {skill.problem && <p className="card-body">It cannot be rendered: {skill.problem}</p>}
      <ul className="rows small">
        {skill.parameters.map(({ name, description, required, default: usual }) => (
          <li key={name} className="linked">
            <code>{name}</code>
            <bdi>{description}</bdi>
            <span className="note">{required ? 'required' : usual ? `default: ${usual}` : 'optional'}</span>
          </li>
        ))}
      </ul>
    </Card>
  )
}

function Bearing({ record: { id, scope, metadata: { number } = {} } }: { record: Memory }): ReactNode {
  const query = useRead('decisions', typeof number === 'number' ? { scope, number } : undefined)
  const { affects = [], related = [] } = query.data?.items.find((each) => each.id === id) ?? {}
  if (affects.length + related.length === 0) return null
  return (
    <Card title="What it bears on" flush>
      <ul className="rows small">
        {related.map(({ id, relation, title, number, status }) => (
          <li key={`${relation} ${id}`} className="linked">
            <span className="note">{relation.replace('_', ' ')}</span>
            <ToMemory id={id} className="remembered" dir="auto">
              {number === undefined ? title : `${number}. ${title}`}
            </ToMemory>
            {status && <Badge>{status}</Badge>}
          </li>
        ))}
        {affects.length > 0 && (
          <li className="linked">
            <span className="note">affects</span>
            <code>{affects.join(', ')}</code>
          </li>
        )}
      </ul>
    </Card>
  )
}
