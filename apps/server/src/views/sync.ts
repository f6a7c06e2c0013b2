import type { Output } from '@cairn/core'
import type { SyncResult } from '@cairn/sdk'
import type { View } from '../terminal/show.js'
import { count } from './layout.js'

const PROBLEMS_SHOWN = 20

type Counts = Pick<SyncResult['pulled'], 'added' | 'updated' | 'erased'>

export function movesOf({ pulled, pushed }: SyncResult): string {
  const sides = Object.entries({ Pulled: partsOf(pulled), Pushed: partsOf(pushed) })
  return sides.flatMap(([side, parts]) => (parts ? `${side}: ${parts}.` : [])).join(' ')
}

function partsOf({ added, updated, erased }: Counts): string {
  return Object.entries({ added, updated, erased })
    .flatMap(([verb, number]) => (number > 0 ? `${number} ${verb}` : []))
    .join(', ')
}

export const synced: View<SyncResult> = (result, page) => {
  const { pulled, pushed, problems, fingerprint } = result
  for (const { direction, id, code, message, hint } of problems.slice(0, PROBLEMS_SHOWN)) {
    page.note(`Not ${direction}ed: ${id}: ${code}: ${message} ${hint}`)
  }
  if (problems.length > PROBLEMS_SHOWN) page.note(`And ${problems.length - PROBLEMS_SHOWN} more, which --json lists.`)
  const conflicts = pulled.conflicts + pushed.conflicts
  const withheld = pulled.withheld + pushed.withheld
  if (conflicts > 0) page.note(`${count(conflicts, 'conflict')}, with both sides kept. See \`cairn contradictions\`.`)
  if (pulled.held > 0) page.note(`${pulled.held} to review here. See \`cairn list --status candidate\`.`)
  if (pushed.held > 0) page.note(`${pushed.held} to review at the peer.`)
  if (withheld > 0) page.note(`${withheld} kept back by a residency, a local scope or masking.`)
  if (fingerprint) page.note(`The peer's fingerprint is ${fingerprint}`)
  return movesOf(result) || 'Nothing changed.'
}

export const retrying: View<Error> = ({ message }, page) => {
  page.note(`${message} Trying again.`)
  return ''
}

export const offer: View<Output<'offer'>> = ({ memories, erased, more }) =>
  `${count(memories.length, 'memory', 'memories')} and ${count(erased.length, 'erasure')}${more ? ', and more' : ''}. Add --json for the page.`

export const accept: View<Output<'accept'>> = (accepted) => partsOf(accepted) || 'Nothing changed.'
