import { type Bus, isEntity, type Memory, namesOf, nameTerm } from '@cairn/core/internal'
import { passagesOf } from './indexing/passages.js'
import { markersIn } from './indexing/traits.js'
import { loadStem } from './text/stemmers.js'
import { termsWith } from './text/terms.js'

const LONGEST_HEADING = 160

function searchableText({ title, text, aliases = [], tags = [], subject, object }: Memory): string {
  return [title, text, subject, object, ...aliases, ...tags].filter(Boolean).join('\n')
}

/** A passage of a document often leaves it to the headings above to say what it is about. */
function embeddedTexts({ kind, title, text }: Memory): string[] {
  const heading = kind === 'chunk' && title ? `${title.slice(-LONGEST_HEADING)}\n` : ''
  return passagesOf(text).map((passage) => heading + passage)
}

/** Tells a store what to index: the terms of each memory, and the passages of it that get a vector. */
export function installAnalyzer(bus: Bus): void {
  bus.handle('retrieval.terms', async ({ memories, language }) => {
    const texts = memories.map(searchableText)
    const termsOf = termsWith(await loadStem(language, texts))
    return texts.map((text, index) => {
      const memory = memories[index] as Memory
      const words = termsOf(text)
      const names = isEntity(memory) ? namesOf(memory).map(nameTerm) : []
      return { terms: [...words, ...markersIn(text), ...names], length: words.length }
    })
  })
  bus.handle('retrieval.passages', ({ memories }) => memories.map(embeddedTexts))
}
