import { expect, test } from 'vitest'
import { defaultRecipe, planOf } from './recipe.js'

const keyword = { step: 'keyword', weight: 1 }

test('a recipe is plain data, and a step of no weight is off', () => {
  expect(planOf(JSON.parse(JSON.stringify(defaultRecipe)))).toEqual(planOf(defaultRecipe))
  expect(
    planOf([
      { ...keyword, b: 0 },
      { step: 'date', weight: 0 },
    ]),
  ).toEqual({ keyword: { weight: 1, k1: 1.2, b: 0 } })
})

test.each([
  [{ steps: [] }, 'is not a list'],
  [[], 'finds nothing'],
  [[{ step: 'date', weight: 1 }], 'finds nothing'],
  [[keyword, null], 'unknown step'],
  [[{ step: 'constructor', weight: 1 }], 'unknown step "constructor"'],
  [[keyword, keyword], '"keyword" twice'],
  [[{ ...keyword, k: 1 }], 'unknown option "k"'],
  [[{ step: 'keyword' }], 'no valid weight'],
  [[{ ...keyword, weight: '1' }], 'no valid weight'],
  [[{ ...keyword, weight: -1 }], 'no valid weight'],
  [[{ ...keyword, b: 2 }], 'no valid b'],
  [[keyword, { step: 'rerank', weight: 1, depth: 2.5 }], 'no valid depth'],
])('%j is refused: %s', (recipe, problem) => {
  expect(() => planOf(recipe)).toThrow(
    expect.objectContaining({ code: 'INVALID_CONFIG', message: expect.stringContaining(problem) }),
  )
})
