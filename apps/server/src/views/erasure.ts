import type { Doomed, Output } from '@cairn/core/internal'
import type { Page, View } from '../terminal/show.js'
import { count, indented } from './layout.js'

export const PREVIEWED = 20
const EXCERPT = 160

const reasons: Record<Doomed['why'], string> = {
  target: 'asked for',
  by: 'by the person',
  about: 'about the person',
  named: 'names the person',
  version: 'a version of',
  derived: 'drawn from',
  orphaned: 'rests only on',
}

export const memoryCount = (memories: number): string => count(memories, 'memory', 'memories')

/** What would go and why. `texts` has the words of those that could be read. */
export function preview(output: Output<'erase'>, page: Page, texts: Record<string, string> = {}): string {
  const { items = [], held } = output
  const lines = items.slice(0, PREVIEWED).flatMap(({ id, scope, kind, why, via, held }) => {
    const facts = page.dim([scope, [reasons[why], via].filter(Boolean).join(' ')].join(' · '))
    const text = texts[id]?.replace(/\s+/g, ' ')
    const excerpt = text && (text.length > EXCERPT ? `${text.slice(0, EXCERPT).toWellFormed()}…` : text)
    return [
      `${page.cyan(id)} ${kind} ${facts}${held ? ` ${page.red('held')}` : ''}`,
      excerpt ? indented(excerpt, page) : [],
    ]
  })
  const rest = output.count - Math.min(items.length, PREVIEWED)
  return [
    ...lines.flat(),
    ...(rest > 0
      ? [page.dim(`and ${rest} more${items.length > PREVIEWED ? ', which --json lists' : ' in other scopes'}`)]
      : []),
    `Would erase ${amountOf(output)}.`,
    ...(held ? [`${page.red('It would be refused')}: a legal hold or a minimum period keeps ${held}.`] : []),
  ].join('\n')
}

export const erase: View<Output<'erase'>> = (output, page) => {
  const { erased, receipt, scrubbed } = output
  if (!erased) return preview(output, page)
  return [
    `Erased ${amountOf(output)}.`,
    ...(scrubbed ? [scrub(scrubbed, page)] : []),
    page.dim('Its receipt, which `cairn verify-receipt` checks:'),
    JSON.stringify(receipt),
  ].join('\n')
}

export const scrub: View<Output<'scrub'>> = ({ scrubbed, backups, unreached }, page) => {
  for (const path of unreached) page.note(`This backup may still hold what was erased: ${path}`)
  const also = backups.length > 0 ? `, and ${count(backups.length, 'backup')}` : ''
  return `${scrubbed ? 'Rewrote' : 'Would rewrite'} the database's files${also}.`
}

function amountOf({ count: memories, settings }: Output<'erase'>): string {
  return memoryCount(memories) + (settings ? `, and the settings of ${count(settings, 'scope')}` : '')
}
