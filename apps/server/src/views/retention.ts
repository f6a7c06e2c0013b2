import type { Output, RetentionRule } from '@cairn/core/internal'
import type { Page, View } from '../terminal/show.js'
import { count, fields, table, when } from './layout.js'

function dueList({ items, ...counts }: Output<'simulate'>, page: Page, verbs: string[]): string {
  const { archived, trashed, erased, held } = counts
  const total = archived + trashed + erased + held
  if (total === 0) return 'Nothing is due.'
  const rows = items.map(({ id, scope, kind, action, rule, via, held }) => [
    ...[id, scope, kind, held ? 'held' : action],
    via ? `${rule}, with ${via}` : rule,
  ])
  const amounts = [archived, trashed, erased].map((amount, index) => `${verbs[index]} ${amount}`).join(', ')
  return [
    ...(rows.length > 0 ? [table(['id', 'scope', 'kind', 'action', 'rule'], rows, page)] : []),
    ...(total > rows.length ? [page.dim(`and ${total - rows.length} more`)] : []),
    `${amounts}.${held > 0 ? ` A legal hold or a minimum period keeps ${held} more.` : ''}`,
  ].join('\n')
}

export const simulate: View<Output<'simulate'>> = (due, page) => dueList(due, page, ['Would archive', 'trash', 'erase'])

export const enforce: View<Output<'enforce'>> = (done, page) => dueList(done, page, ['Archived', 'trashed', 'erased'])

export const report: View<Output<'report'>> = ({ items }, page) => {
  if (items.length === 0) return 'There are no memories here.'
  const rows = items.map(({ scope, policy, memories, inTrash, due, held, personal, enforcedAt }) => {
    const { hold, keepDays, retention, personalData } = policy
    const keeping = [
      hold && 'legal hold',
      keepDays > 0 && `at least ${keepDays} days`,
      retention.length > 0 && count(retention.length, 'rule'),
    ]
    const found = Object.entries(personal).map(([type, amount]) => `${amount} ${type}`)
    return [
      ...[scope, memories, inTrash, due, held],
      keeping.filter(Boolean).join(', ') || 'none',
      personalData + (found.length > 0 ? `: ${found.join(', ')}` : ''),
      enforcedAt ? when(enforcedAt) : 'never',
    ]
  })
  return table(['scope', 'memories', 'trash', 'due', 'held', 'retention', 'personal data', 'enforced'], rows, page)
}

export const applyTemplate: View<Output<'applyTemplate'>> = ({ applied, settings }, page) => {
  page.note(
    `A template is a start, not compliance.${applied ? ' cairn simulate shows what it would remove.' : ' Nothing was changed.'}`,
  )
  return fields({ ...settings, retention: settings.retention.map(ruleInWords).join('; ') }, page)
}

function ruleInWords({ action, kind = 'everything', days }: RetentionRule): string {
  return `${action} ${[kind].flat().join(', ')} after ${count(days, 'day')}`
}
