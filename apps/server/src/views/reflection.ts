import type { Memory, Output } from '@cairn/core'
import type { Page, View } from '../terminal/show.js'
import { fields, indented } from './layout.js'
import { card, noteDegraded } from './memories.js'

/** A claim, with the words behind it. */
function claimCard(claim: Memory, page: Page): string {
  const quotes = (claim.quotes ?? []).map((quote) => page.dim(indented(`“${quote}”`, page, 4)))
  return [card(claim, page), ...quotes].join('\n')
}

export const reflect: View<Output<'reflect'>> = ({ proposed, degraded }, page) => {
  noteDegraded(degraded, page)
  if (proposed.some(({ status }) => status === 'candidate')) page.note('To decide on the candidates: cairn review')
  return proposed.map((claim) => claimCard(claim, page)).join('\n\n') || 'Nothing new to draw.'
}

export const contradictions: View<Output<'contradictions'>> = ({ items }, page) => {
  if (items.length === 0) return 'No contradictions.'
  page.note('To keep one: cairn resolve ID. If both are true: cairn resolve ID --both')
  const between = `\n${page.yellow('contradicts')}\n`
  return items.map(({ memories }) => memories.map((memory) => claimCard(memory, page)).join(between)).join('\n\n')
}

export interface CandidateFile {
  place: string
  candidate: Output<'history'>['items'][number]
  sources: Memory[]
}

/** A reviewer lets in all of a claim, and so sees all of it, with whatever would be invisible spelt out. */
export const candidateView: View<CandidateFile> = ({ place, candidate, sources }, page) => {
  const { id, kind, scope, text, title, subject, predicate, object, tags, metadata, quotes, confidence } = candidate
  const [{ by, rule, reason } = {}] = candidate.moves
  const statement = [subject, predicate, object].filter(Boolean).join(' · ')
  const facts = { title, statement, tags, metadata, confidence, quotes: quotes?.map((quote) => `“${quote}”`), by }
  const shown = [
    `\n${page.bold(place)} ${page.cyan(id)} ${kind} ${page.dim(scope)}`,
    indented(text, page),
    fields({ ...facts, held: [rule, reason].filter(Boolean).join(': ') }, page),
    ...sources.map((source) => `${page.dim('from')} ${card(source, page, 4)}`),
  ]
  return shown.join('\n').replace(/\p{DI}/gu, (hidden) => page.red(`\\u{${hidden.codePointAt(0)?.toString(16)}}`))
}
