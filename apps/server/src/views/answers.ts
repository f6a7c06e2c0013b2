import type { Output } from '@cairn/core'
import { placeOf } from '@cairn/core/internal/place'
import type { View } from '../terminal/show.js'
import { count, indented, table, when } from './layout.js'
import { marksOf, noteDegraded } from './memories.js'

/** Its `text` is empty if it was printed as it came. */
export const ask: View<Output<'ask'>> = ({ outcome, text, citations, dropped, degraded, model }, page) => {
  noteDegraded(degraded, page)
  if (dropped > 0)
    page.note(`${count(dropped, 'citation')} of ${model} failed the check, and went with what rested on it.`)
  if (outcome === 'unknown') return text
  if (outcome === 'passages' && !degraded.some(({ source }) => source === 'llm')) {
    page.note('These are the best passages. For an answer in words, set CAIRN_LLM, as in anthropic:MODEL.')
  }
  const sources = citations.map((citation) => {
    const { n, id, speaker, kind, status, at, scope, text, quotes, title, metadata, peer } = citation
    const place = placeOf({ kind, metadata })
    const facts = [when(at), scope, place, place && title, peer && `from ${peer}`].filter(Boolean)
    const who = `${page.bold(kind === 'turn' ? (speaker ?? kind) : kind)}${status === 'active' ? '' : ` ${page.yellow(status)}`}`
    const words = quotes.length > 0 ? quotes.map((quote) => `"${quote}"`).join('\n') : text
    const shown = `[${n}] ${page.cyan(id)} ${who} ${page.dim(facts.join(' · '))}\n${indented(words, page, 4)}`
    return [shown, ...marksOf(citation, page)].join('\n    ')
  })
  return [...(outcome === 'answered' ? [text && `${text}\n`] : []), ...sources].join('\n')
}

export const prompt: View<Output<'prompt'>> = ({ text, model, usage, cost }, page) => {
  page.note(
    `${model}: ${count(usage.inputTokens, 'token')} in, ${usage.outputTokens} out, at a cost of ${money(cost)}.`,
  )
  return text
}

export const spending: View<Output<'spending'>> = ({ items, cost, budgets }, page) => {
  const rows = items.map((row) => [
    row.day,
    row.task,
    row.model,
    row.calls,
    row.inputTokens,
    row.outputTokens,
    money(row.cost),
  ])
  const heading = ['day', 'task', 'model', 'calls', 'tokens in', 'tokens out', 'cost']
  return [
    items.length > 0 ? `${table(heading, rows, page)}\n\nIn all: ${money(cost)}` : 'No LLM was called in these days.',
    ...budgets.map(({ period, limit, left }) => `Left of the ${period} budget of ${limit}: ${money(left)}`),
  ].join('\n')
}

function money(amount: number): string {
  return amount.toFixed(4)
}
