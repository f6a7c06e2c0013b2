import { type Bus, type Call, type Parsed, SYSTEM, tenantOf } from '@cairn/core/internal'
import { ask } from './answer/ask.js'
import { context } from './context/context.js'
import { duplicateGroups } from './context/duplicate-groups.js'
import { loadTokenCounter } from './context/tokens.js'
import { neighbors } from './graph/neighbors.js'
import { path } from './graph/path.js'
import { related } from './graph/related.js'
import { approvedFor, attachedTo } from './instructions/attached.js'
import { readWhen } from './query/when.js'
import { recall } from './recall.js'
import { defaultRecipe, planOf, type Recipe } from './recipe.js'

type Read = Pick<Parsed<'recall'>, 'scope' | 'peek'>

export interface RetrievalOptions {
  /** The steps of the ranking. Default: `defaultRecipe`. */
  recipe?: Recipe
}

/** Handles `recall`, `context`, `ask` and the walks, with the `store.*` reads and the `llm.*` models on the bus. */
export function installRetrieval(bus: Bus, { recipe = defaultRecipe }: RetrievalOptions = {}): void {
  const plan = planOf(recipe)

  /** What Cairn reads for itself is no sign that a memory is of use. */
  function announce({ context: { principal } }: Call, { scope, peek }: Read, memories: { id: string }[]): void {
    if (peek || principal.id === SYSTEM.id) return
    bus.emit('served', { tenant: tenantOf(scope), ids: memories.map(({ id }) => id) })
  }

  bus.handle('recall', async (input, call) => {
    const output = await recall(call, plan, input)
    const instructions = attachedTo(output.hits, await approvedFor(call, input.scope, output.hits))
    announce(call, input, output.hits)
    return instructions.length > 0 ? { ...output, instructions } : output
  })
  bus.handle('context', async (input, call) => {
    const output = await context(call, plan, input)
    announce(call, input, output.included)
    return output
  })
  bus.handle('neighbors', (input, call) => neighbors(call, input))
  bus.handle('path', (input, call) => path(call, input))
  bus.handle('retrieval.related', (input, call) => related(call, plan, input))
  bus.handle('retrieval.duplicates', ({ memories }) => duplicateGroups(memories))
  bus.handle('retrieval.when', readWhen)
  bus.handle('retrieval.tokens', async ({ text }) => (await loadTokenCounter())(text))
  bus.handle('ask', ask)
}
