import { createBus, settingsOf } from '@cairn/core'
import { installChat } from './install-chat.js'

/** A router on a bare bus, with settings and tallies in memory. `complete` and `generate` fill in a prompt. */
export function routed(options, settings = {}) {
  const bus = createBus()
  const tallies = new Map()
  installChat(bus, options)
  bus.handle('governance.screen', ({ texts }) => texts)
  bus.handle('store.settings', ({ scope }) => settingsOf(scope, settings))
  bus.handle('scopes', () => ({ items: Object.keys(settings).map((scope) => ({ scope })) }))
  bus.handle('store.tally', ({ name, key, add }) =>
    tallies.set(name + key, (tallies.get(name + key) ?? 0) + add).get(name + key),
  )
  const usual = { task: 'answer', scopes: ['ana'], system: 'Be brief.', prompt: 'Hello' }
  return {
    bus,
    complete: (input?, context?) => bus.request('llm.complete', { ...usual, ...input }, context),
    generate: (schema, input?) => bus.request('llm.generate', { ...usual, schema, ...input }),
  }
}
