import type { Degraded, Hit, Memory, Output } from '@cairn/core'
import { placeOf } from '@cairn/core/internal/place'
import type { Page, View } from '../terminal/show.js'
import { count, fields, indented, inline, when } from './layout.js'

const PREVIEW_CHARACTERS = 600
const PREVIEW_LINES = 8

/** One memory among others: who and when, then its text. */
export function card(memory: Memory, page: Page, spaces = 2): string {
  const facts = [
    when(memory.at),
    memory.scope,
    placeOf(memory) ?? (memory.key && `key ${memory.key}`),
    memory.aliases && `also ${memory.aliases.join(', ')}`,
    memory.tags?.map((tag) => `#${tag}`).join(' '),
    memory.pinned && 'pinned',
  ]
  const status = memory.status === 'active' ? '' : ` ${page.yellow(memory.status)}`
  const who = page.bold(memory.quotes ? memory.kind : (memory.speaker ?? memory.kind))
  const heading = `${page.cyan(memory.id)} ${who}${status} ${page.dim(facts.filter(Boolean).join(' · '))}`
  return `${heading}\n${indented(preview(memory), page, spaces)}`
}

export function marksOf(
  { overtakenBy, contradictedBy }: Pick<Hit, 'overtakenBy' | 'contradictedBy'>,
  page: Page,
): string[] {
  const marks = [
    overtakenBy && `overtaken by ${inline(overtakenBy)}`,
    contradictedBy && `contradicts ${inline(contradictedBy)}`,
  ]
  return marks.flatMap((mark) => (mark ? page.yellow(mark) : []))
}

function preview({ id, title, text }: Memory): string {
  const whole = (title ? `${title}\n${text}` : text).trimEnd()
  const start = whole.slice(0, PREVIEW_CHARACTERS).split('\n', PREVIEW_LINES).join('\n')
  return start === whole ? whole : `${start.replace(/\p{Cs}$/u, '')}… (more: cairn get ${id})`
}

export function noteDegraded(degraded: Degraded[], page: Page): void {
  for (const { source, reason, message } of degraded) page.note(`Degraded (${source} ${reason}): ${message}`)
}

/** The view of a write that returns its memory. */
export function written(verb: string): View<Memory> {
  return (memory, page) => `${page.green(verb)} ${card(memory, page)}`
}

export const forget: View<Memory> = (memory, page) => {
  page.note(`To bring it back: cairn recover ${memory.id}`)
  return written('Forgot')(memory, page)
}

export const get: View<Memory> = ({ text, data, ...rest }, page) => {
  if (data) page.note('With --json, its content is the field data, in base64.')
  const { id, scope, kind, status, at, ...others } = rest
  return `${fields({ id, scope, kind, status, at, ...others }, page)}\n\n${indented(text, page)}`
}

export const recall: View<Output<'recall'>> = ({ hits, instructions = [], degraded }, page) => {
  if (hits.length === 0) page.note('Nothing found. cairn scopes lists the scopes that hold memories.')
  noteDegraded(degraded, page)
  const shown = hits.map(({ score, why, overtakenBy, contradictedBy, ...memory }, index) => {
    const place = `${index + 1}.`.padEnd(3)
    const ranks = Object.entries(why.ranks).map(([source, rank]) => `${source} #${rank}`)
    // A hit that no source found came with its conversation, or by its date.
    const steps = Object.keys(why.parts).filter((step) => ranks.length === 0 && Number(why.parts[step]) > 0)
    const reasons = [
      memory.peer && `from ${memory.peer}`,
      `score ${score.toFixed(2)}`,
      ...ranks,
      steps.length > 0 && `through: ${steps.join(', ')}`,
      why.terms.length > 0 && `words: ${why.terms.join(', ')}`,
    ]
    const notes = [...marksOf({ overtakenBy, contradictedBy }, page), page.dim(reasons.filter(Boolean).join(' · '))]
    return [`${place} ${card(memory, page, 4)}`, ...notes].join('\n    ')
  })
  const attached = instructions.map(({ id, text, appliesTo }) => {
    const places = appliesTo.map((hit) => hits.findIndex((each) => each.id === hit) + 1).join(', ')
    return `${page.cyan(id)} ${page.bold('instruction')} ${page.dim(`for ${places}`)}\n${indented(text, page, 4)}`
  })
  return [...shown, ...attached].join('\n\n')
}

export const context: View<Output<'context'>> = ({ text, tokens, included, excluded, degraded }, page) => {
  const reasons = [...new Set(excluded.map(({ reason }) => reason))].join(', ')
  const leftOut = excluded.length > 0 ? `; ${excluded.length} left out (${reasons})` : ''
  page.note(`${count(included.length, 'memory', 'memories')} in ${count(tokens, 'token')}${leftOut}.`)
  noteDegraded(degraded, page)
  return text
}

export const list: View<Output<'list'>> = ({ items, cursor }, page) => {
  if (items.length === 0) page.note('No memories here. cairn scopes lists the scopes that hold some.')
  if (cursor) page.note(`There are more: add --cursor ${cursor}`)
  return items.map((memory) => card(memory, page)).join('\n\n')
}

export const history: View<Output<'history'>> = ({ items }, page) => {
  const versions = items.map(({ moves, ...memory }) => {
    const lines = moves.map(({ seq, at, type, by, rule, reason, set }) => {
      const changed = type === 'updated' || type === 'moved' ? inline(set) : undefined
      const details = [`entry ${seq}`, when(at), `${type} by ${by}`, rule && `rule ${rule}`, reason, changed]
      return `  ${page.dim(details.filter(Boolean).join(' · '))}`
    })
    return [card(memory, page), ...lines].join('\n')
  })
  return versions.join('\n\n')
}
