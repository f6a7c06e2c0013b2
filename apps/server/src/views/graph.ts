import type { Edge, Memory, Output } from '@cairn/core/internal'
import type { Page, View } from '../terminal/show.js'
import { count } from './layout.js'
import { card } from './memories.js'

const LINE_CHARACTERS = 90

/** A memory on one line. */
export function line({ id, kind, speaker, text }: Memory, page: Page): string {
  const characters = [...text.slice(0, 4 * LINE_CHARACTERS).replace(/\s+/g, ' ')]
  const start = characters.slice(0, LINE_CHARACTERS).join('') + (characters.length > LINE_CHARACTERS ? '…' : '')
  return `${page.cyan(id)} ${page.bold(kind === 'turn' ? (speaker ?? kind) : kind)} ${start}`
}

function arrow({ type, label }: Pick<Edge, 'type' | 'label'>, outward: boolean, page: Page): string {
  const name = label ? `${type}: ${label.replace(/\s+/g, ' ')}` : type
  return page.dim(outward ? `─${name}→` : `←${name}─`)
}

function edge(link: Edge, page: Page): string {
  return `${page.cyan(link.from)} ${arrow(link, true, page)} ${page.cyan(link.to)}`
}

export const entities: View<Output<'entities'>> = ({ items }, page) => {
  if (items.length === 0) page.note('No entity found. cairn add-entity NAME makes one.')
  return items.map((entity) => card(entity, page)).join('\n\n')
}

export const link: View<Output<'link'>> = (made, page) => `${page.green('Linked')} ${edge(made, page)}`

export const unlink: View<Output<'unlink'>> = ({ removed }, page) => {
  if (removed.length === 0) page.note('No such link leads from the first to the second. Try them the other way round.')
  return removed.map((gone) => `${page.green('Unlinked')} ${edge(gone, page)}`).join('\n')
}

/** A tree, in which each memory stands under the first that leads to it. */
export const neighbors: View<Output<'neighbors'>> = ({ items, links, truncated }, page) => {
  if (items.length === 1) page.note('Nothing is linked to it. cairn suggestions may have ideas.')
  if (truncated) page.note('There are more: raise --limit or --fan-out, or choose --types.')
  const unplaced = new Map(items.map((item) => [item.id, item]))
  const below = ({ id, hops }: (typeof items)[number]): string[] =>
    links.flatMap((link) => {
      const next = unplaced.get(link.from === id ? link.to : link.to === id ? link.from : '')
      if (next?.hops !== hops + 1) return []
      unplaced.delete(next.id)
      return [`${'  '.repeat(next.hops)}${arrow(link, link.from === id, page)} ${line(next, page)}`, ...below(next)]
    })
  return items[0] ? [line(items[0], page), ...below(items[0])].join('\n') : ''
}

export const path: View<Output<'path'>> = ({ items, links, truncated }, page) => {
  if (items.length === 0) {
    return truncated ? 'No path was found, but there were too many links to try all.' : 'No path within that many hops.'
  }
  page.note(`${count(links.length, 'hop')}.`)
  const steps = items.map((item, index) => {
    const link = links[index - 1]
    return link ? `  ${arrow(link, link.to === item.id, page)} ${line(item, page)}` : line(item, page)
  })
  return steps.join('\n')
}

export const suggestions: View<Output<'suggestions'>> = ({ items }, page) => {
  if (items.length === 0) return 'Nothing to suggest.'
  page.note('To make one: cairn link FROM TO --type TYPE')
  const shown = items.map(
    ({ from, to, type, reason }) =>
      `${line(from, page)}\n  ${arrow({ type }, true, page)} ${line(to, page)} ${page.dim(`(${reason})`)}`,
  )
  return shown.join('\n\n')
}
