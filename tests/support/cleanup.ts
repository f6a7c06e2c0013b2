import { afterAll } from 'vitest'

const steps = []

/** Runs after the test file, the latest first. */
export function afterFile(step) {
  steps.push(step)
}

afterAll(async () => {
  for (const step of steps.splice(0).reverse()) await step()
})
