import type { Memory, Output } from '@cairn/core'
import type { Page, View } from '../terminal/show.js'
import { line } from './graph.js'
import { count, fields, indented, when } from './layout.js'
import { card, noteDegraded } from './memories.js'

const BARS = '▁▂▃▄▅▆▇█'

type Finding = (Memory & { strength?: number }) | Memory[]

function section(title: string, found: { count: number; items: Finding[] }, page: Page): string {
  const rows = found.items.map((item) =>
    Array.isArray(item)
      ? item.map((memory, index) => `  ${index === 0 ? '·' : ' '} ${line(memory, page)}`).join('\n')
      : `  ${item.strength === undefined ? '' : `${item.strength.toFixed(2)} `}${line(item, page)}`,
  )
  const more = found.count > rows.length ? [page.dim(`  and ${found.count - rows.length} more`)] : []
  return [`${page.bold(title)}: ${found.count || 'none'}`, ...rows, ...more].join('\n')
}

function noteDryRun(dryRun: boolean, page: Page): void {
  if (dryRun) page.note('A dry run: nothing was changed.')
}

export const feedback: View<Output<'feedback'>> = ({ id, helpful, unhelpful }, page) =>
  `${page.green('Noted')} ${page.cyan(id)}: helpful ${count(helpful, 'time')}, unhelpful ${count(unhelpful, 'time')}.`

export const strength: View<Output<'strength'>> = ({ points, halfLife, curve, ...facts }, page) => {
  const { uses, helpful, unhelpful, usedAt, renewedAt, staleAt, archiveAt } = facts
  const bars = points.map((point) => BARS[Math.round(point.strength * (BARS.length - 1))]).join('')
  const fading = halfLife !== null && {
    curve: `${bars} ${curve}, until ${points.at(-1)?.at.slice(0, 10)}`,
    renewed: when(renewedAt),
    stale: staleAt && when(staleAt),
    archived: archiveAt ? when(archiveAt) : 'not without a review',
  }
  const lifetime = halfLife === null ? 'it does not fade' : `${halfLife} days`
  const use = { uses, 'last used': usedAt && when(usedAt), helpful, unhelpful }
  return fields({ strength: facts.strength, 'half-life': lifetime, ...fading, ...use }, page)
}

export const fade: View<Output<'fade'>> = ({ dryRun, archived, stale }, page) => {
  noteDryRun(dryRun, page)
  if (archived.count > 0 && !dryRun) page.note('To bring one back: cairn recover ID')
  if (stale.count > 0) page.note('If a stale one still holds: cairn feedback ID. If not: cairn forget ID')
  return [section(dryRun ? 'To archive' : 'Archived', archived, page), section('Stale', stale, page)].join('\n')
}

export const tidy: View<Output<'tidy'>> = ({ dryRun, linked, merged, orphans }, page) => {
  noteDryRun(dryRun, page)
  return [
    section(dryRun ? 'Claims to link' : 'Claims linked', linked, page),
    section(dryRun ? 'Entities to merge' : 'Entities merged', merged, page),
    section(dryRun ? 'Orphans to archive' : 'Orphans archived', orphans, page),
  ].join('\n')
}

export const consolidate: View<Output<'consolidate'>> = ({ dryRun, proposals, degraded }, page) => {
  noteDryRun(dryRun, page)
  noteDegraded(degraded, page)
  if (proposals.some(({ status }) => status === 'candidate')) page.note('To decide on them: cairn review')
  const shown = proposals.map(({ action, id, status, scope, kind, text, sources }) => {
    const facts = page.dim(`${kind} · ${scope} · ${count(sources.length, 'source')}`)
    const heading = [id && page.cyan(id), page.bold(action), status && page.yellow(status), facts]
    return `${heading.filter(Boolean).join(' ')}\n${indented(text, page)}`
  })
  return shown.join('\n\n') || 'Nothing to propose.'
}

export const health: View<Output<'health'>> = ({ claims, stale, duplicates, contradicted, unlinked }, page) =>
  [
    `Looked at ${count(claims, 'claim')}.`,
    section('Stale', stale, page),
    section('Duplicates', duplicates, page),
    section('Contradicted', contradicted, page),
    section('Unlinked', unlinked, page),
  ].join('\n')

export const profile: View<Output<'profile'>> = ({ entity, items, related }, page) => {
  if (items.length === 0) page.note('No claim is known. cairn recall also searches what was said.')
  const kinds = [...new Set(items.map(({ kind }) => kind))].map((kind) => {
    const rows = items
      .filter((claim) => claim.kind === kind)
      .map(({ id, text, stale, contradictedBy }) => {
        const doubts = [stale && 'stale', contradictedBy && `contradicted by ${contradictedBy.join(', ')}`]
        return [
          indented(text, page),
          page.dim(id),
          ...doubts.flatMap((doubt) => (doubt ? page.yellow(doubt) : [])),
        ].join(' ')
      })
    return [page.bold(kind), ...rows].join('\n')
  })
  const around =
    related.length > 0 && `${page.bold('related')}\n${indented(related.map(({ text }) => text).join(', '), page)}`
  return [entity && card(entity, page), ...kinds, around].filter(Boolean).join('\n\n')
}
