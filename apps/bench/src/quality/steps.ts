import { defaultRecipe, type Recipe } from '@cairn/sdk'
import type { Bench, Part } from '../bench.js'
import { withCairn } from '../cairn.js'
import type { DataSet } from '../data/histories.js'
import { note, share } from '../report.js'
import { cairnSystem, loadSet } from './cairn-system.js'
import { atTen, evaluate, mean, type Outcome, split } from './evaluate.js'

/** What each step of the default recipe adds to those before it, and what is lost without it alone. */
export const steps: Part = async function* (bench) {
  const fast = defaultRecipe.filter(({ step }) => step !== 'rerank')
  const rows = defaultRecipe.map(({ step }, index) => [`${index > 0 ? '+ ' : ''}\`${step}\``])
  for (const set of bench.sets) {
    const measure = await measurer(bench, set)
    const complete = mean(await measure(fast), 'at10')
    for (const [index, entry] of defaultRecipe.entries()) {
      note(`Trying the step "${entry.step}" on ${set.name}`)
      const soFar = await measure(defaultRecipe.slice(0, index + 1))
      const others = fast.filter((other) => other !== entry)
      const change = fast.includes(entry) ? signed(mean(await measure(others), 'at10') - complete) : ''
      rows[index]?.push(share(mean(soFar, 'at10')), share(mean(split(soFar)[1], 'at10')), change)
    }
  }
  yield {
    title: 'What each step adds: recall@10 with the steps so far, and the change in `fast` without that one',
    columns: ['Step', ...bench.sets.flatMap(({ name }) => [name, 'held out', 'without'])],
    rows,
  }
}

async function measurer(bench: Bench, set: DataSet): Promise<(recipe: Recipe) => Promise<Outcome<'at10'>[]>> {
  const shared = { url: await loadSet(bench, set), embedder: await bench.embedder(), reranker: bench.reranker() }
  return (recipe) => {
    const mode = recipe.some(({ step }) => step === 'rerank') ? 'deep' : 'fast'
    return withCairn({ ...shared, recipe }, (memory) => evaluate(set, cairnSystem(memory, mode), atTen))
  }
}

function signed(change: number): string {
  const size = share(Math.abs(change))
  return Number(size) === 0 ? size : `${change < 0 ? '−' : '+'}${size}`
}
