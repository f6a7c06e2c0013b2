import type { DecisionRecord, OperationName, Output, Skill, Page as WikiPage } from '@cairn/core/internal'
import type { Page, View } from '../terminal/show.js'
import { count, item, paged } from './layout.js'

const labelOf = ({ kind, number }: WikiPage): string => (number === undefined ? kind : `ADR-${number}`)
const inWords = (relation: string): string => relation.replace('_', ' ')

function record(each: DecisionRecord, page: Page): string {
  const { id, status, at, source, title, affects, related } = each
  const links = related.map((other) => `${inWords(other.relation)} ${labelOf(other)} ${other.title}`)
  const notes = [...(affects.length > 0 ? [`affects ${affects.join(', ')}`] : []), ...links].map(page.dim)
  return item(id, labelOf(each), [status, at.slice(0, 10), source], [title, ...notes], page)
}

function concern(each: Output<'impact'>['items'][number], page: Page): string {
  const steps = each.via.map(
    ({ relation, id, title }) => `${inWords(relation)} ${id === each.id ? 'this' : `"${title}"`}`,
  )
  return item(each.id, labelOf(each), [each.status, each.source], [each.title, page.dim(steps.join(' → '))], page)
}

function skill({ id, name, scope, description, parameters, problem }: Skill, page: Page): string {
  const names = parameters.map((each) => (each.required ? each.name : `[${each.name}]`))
  return item(id, name, [names.join(' '), scope], [description, problem && page.red(problem)], page)
}

export const wikiViews: { [Name in OperationName]?: View<Output<Name>> } = {
  decide(written, page) {
    if (written.held) page.note(`It is not served until it is approved: cairn review ${written.id} approve`)
    return `${page.green('Recorded')} ${record(written, page)}`
  },
  decisions: paged(record, 'No decision record found. cairn decide TITLE writes one.'),
  impact: paged(concern, 'No decision, spec or service is known to concern it. cairn import --git brings them in.'),
  captureCommits: ({ added, skipped }) =>
    `Added ${count(added, 'commit')}${skipped > 0 ? `; ${skipped} already there` : ''}.`,
  skills: paged(skill, 'No skill found. cairn remember TEXT --kind skill --key NAME keeps one.'),
  render: ({ text }) => text,
}
