import type { Memory, Output } from '@cairn/core'
import type { Page, View } from '../terminal/show.js'
import { indented } from './layout.js'
import { card, noteDegraded } from './memories.js'

/** A claim, with the words behind it. */
export function claimCard(claim: Memory, page: Page): string {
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
