import type { Language, Memory, Requester } from '@cairn/core/internal'
import { type Held, held } from '../records.js'
import type { ThreadFields } from './thread.js'

const MOST_INTENTIONS = 1000

/** The words of each text, as keyword search stems them. */
export async function termsOf(bus: Requester, texts: string[], language: Language): Promise<Set<string>[]> {
  if (texts.length === 0) return []
  const memories = texts.map((text) => ({ kind: 'note', text }) as Memory)
  const analyses = await bus.request('retrieval.terms', { memories, language })
  return analyses.map(({ terms, length }) => new Set(terms.slice(0, length)))
}

/** The intentions of a scope and its ancestors whose metadata has these fields, the latest first. */
export async function intentionsIn(
  bus: Requester,
  scope: string,
  metadata: Partial<ThreadFields>,
  limit = MOST_INTENTIONS,
): Promise<Held<ThreadFields>[]> {
  const filter = { kind: 'intention', metadata }
  return (await bus.request('store.latest', { scope, filter, limit })).map(held<ThreadFields>)
}

/** Each intention that any of some texts bring up, with the places of those texts. */
export async function broughtUp(
  bus: Requester,
  scope: string,
  intentions: Held<ThreadFields>[],
  texts: string[],
): Promise<Map<Held<ThreadFields>, number[]>> {
  const found = new Map<Held<ThreadFields>, number[]>()
  if (!intentions.some(({ metadata }) => metadata.topic)) return found
  const { language } = await bus.request('store.settings', { scope })
  const said = await termsOf(bus, texts, language)
  for (const intention of intentions) {
    const topics = (await termsOf(bus, intention.metadata.topic ?? [], language)).filter(({ size }) => size > 0)
    const hasTopic = (words: Set<string>): boolean =>
      topics.some((topic) => [...topic].every((term) => words.has(term)))
    const places = said.flatMap((words, index) => (hasTopic(words) ? index : []))
    if (places.length > 0) found.set(intention, places)
  }
  return found
}
