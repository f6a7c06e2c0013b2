import { FileText, GitCommitHorizontal, type LucideIcon, Scale, Wrench } from 'lucide-react'
import type { ReactNode } from 'react'
import { clip } from '../text/format.js'
import { originOf, type Titled } from '../text/origin.js'
import { Badge } from './badge.js'

const ICONS = new Map<string, LucideIcon>([
  ['chunk', FileText],
  ['document', FileText],
  ['adr', Scale],
  ['commit', GitCommitHorizontal],
  ['skill', Wrench],
])

/** The line over a memory's text: its title, and where it stands in its document or among its like. */
export function Caption({ memory }: { memory: Titled }): ReactNode {
  const { name, source, place, standing } = originOf(memory)
  const Icon = ICONS.get(memory.kind)
  if (!name && !place) return null
  return (
    <p className="caption">
      {Icon && <Icon />}
      {name && <bdi className="name">{name}</bdi>}{' '}
      {place && (
        <bdi className="muted" title={source}>
          {clip(place, 120)}
        </bdi>
      )}{' '}
      {standing && <Badge>{clip(standing, 40)}</Badge>}
    </p>
  )
}
