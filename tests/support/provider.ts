import { onTestFinished } from 'vitest'
import { startFakeProvider } from '../../packages/sdk/examples/fake-provider.js'

/** A fake OpenAI and Anthropic on loopback, closed after the test. */
export async function fakeProvider(...script) {
  const provider = await startFakeProvider(script)
  onTestFinished(provider.close)
  return provider
}

/** The turns of a scope in the order they were recorded, each as "speaker: text". */
export async function turnsIn(memory, scope) {
  const { items } = await memory.list({ scope, kind: 'turn', order: 'oldest', limit: 1000 })
  return items.map(({ speaker, text }) => `${speaker}: ${text}`)
}
