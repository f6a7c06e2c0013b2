import type { Bus } from '@cairn/core'
import { context } from './context/context.js'
import { recall } from './recall.js'
import { defaultRecipe, planOf, type Recipe } from './recipe.js'

export interface RetrievalOptions {
  /** The steps of the ranking. Default: `defaultRecipe`. */
  recipe?: Recipe
}

/** Handles `recall` and `context`, with the `store.*` reads and whichever `llm.*` models are on the bus. */
export function installRetrieval(bus: Bus, { recipe = defaultRecipe }: RetrievalOptions = {}): void {
  const plan = planOf(recipe)
  bus.handle('recall', (input, call) => recall(call, plan, input))
  bus.handle('context', (input, call) => context(call, plan, input))
}
