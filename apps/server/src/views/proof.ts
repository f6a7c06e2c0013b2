import type { Output, Problem } from '@cairn/core/internal'
import type { Page, View } from '../terminal/show.js'
import { count, indented, when } from './layout.js'

export const entryCount = (entries: number): string => count(entries, 'entry', 'entries')

export function problemLines(problems: Problem[]): string[] {
  return problems.map(({ tenant, seq, id, code, message }) => {
    const where = [tenant, seq !== undefined && `entry ${seq}`, id].filter(Boolean).join(', ')
    return `  ${code}${where && ` (${where})`}: ${message}`
  })
}

export const verify: View<Output<'verify'>> = (report, page) => {
  const checked = `${entryCount(report.entries)} checked`
  if (report.restoredAt) page.note(`A backup was restored at ${when(report.restoredAt)}.`)
  if (report.ok) return `${page.green('The history is intact')}: ${checked}.\n${proofOf(report, page)}`
  return [
    `${page.red(count(report.problems.length, 'problem'))} in ${checked}:`,
    ...problemLines(report.problems),
  ].join('\n')
}

function proofOf({ proof, entries, signed, anchored }: Output<'verify'>, { dim }: Page): string {
  if (signed === 0) return dim('Proof: unsigned, so a cut-off end or a wholly rewritten chain would not show.')
  const share = (covered: number): string => (covered === entries ? 'every entry' : `${covered} of ${entries} entries`)
  const anchor = anchored > 0 ? `, and the anchor ${share(anchored)}` : ''
  return dim(`Proof: ${proof}. Checkpoints cover ${share(signed)}${anchor}.`)
}

export const checkpoint: View<Output<'checkpoint'>> = ({ signed, problems, file, publicKey, undelivered }, page) => {
  if (undelivered) page.note(`${undelivered} It is tried again at the next checkpoint.`)
  const refused = problems.length > 0 ? [page.red('Not signed:'), ...problemLines(problems)] : []
  return [
    signed > 0 ? `Signed ${count(signed, 'chain')} in ${file}` : `Nothing new to sign in ${file}`,
    page.dim(`Public key: ${publicKey}`),
    ...refused,
  ].join('\n')
}

export const explain: View<Output<'explain'>> = ({ items, erased }, page) => {
  if (erased.length > 0) page.note(`Sources that have been erased: ${erased.join(', ')}`)
  const steps = items.map(({ id, depth, speaker, kind, at, session, trust, status, text, sources, admitted }) => {
    const margin = 4 * Math.min(depth, 6)
    const facts = [when(at), session && `session ${session}`, trust, status !== 'active' && status]
    const letIn = admitted
      ? `let in by ${admitted.by}${admitted.rule ? ` under the rule ${admitted.rule}` : ''} (entry ${admitted.seq})`
      : 'not let in'
    return [
      `${' '.repeat(margin)}${page.cyan(id)} ${page.bold(speaker ?? kind)} ${page.dim(facts.filter(Boolean).join(' · '))}`,
      indented(text, page, margin + 2),
      `${' '.repeat(margin)}${page.dim([letIn, sources?.length && `rests on ${sources.join(', ')}`].filter(Boolean).join(' · '))}`,
    ].join('\n')
  })
  return steps.join('\n\n')
}

export const rebuild: View<Output<'rebuild'>> = ({ tenants, entries }) =>
  `Rebuilt ${count(tenants, 'tenant')} from ${entryCount(entries)}. Their vectors are queued to be made again.`
