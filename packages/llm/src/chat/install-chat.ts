import type { Bus } from '@cairn/core'
import { ReplyCache } from './cache.js'
import { configOf, type RouterOptions } from './options.js'
import { routeOf } from './route.js'
import { Router } from './router.js'
import { Purse } from './spending.js'

/** One for the process, so that a short-lived caller finds the replies that the last one paid for. */
const cache = new ReplyCache()

/** Serves the requests for an LLM. With no models, `llm.available` is false and the others fail. */
export function installChat(bus: Bus, options: RouterOptions = {}): void {
  const config = configOf(options)
  const purse = new Purse(bus, config)
  const router = new Router(config, purse, config.cache ? cache : undefined)

  bus.handle('llm.available', async (wanted, call) => (await routeOf(call, config, wanted)).length > 0)
  bus.handle('llm.generate', (asked, call) => router.ask(asked, call))
  bus.handle('llm.complete', async (asked, call) => {
    const { value, ...completion } = await router.ask(asked, call)
    return completion
  })
  bus.handle('prompt', ({ text, scope, ...rest }, call) => {
    const { progress } = call.context
    const onText = progress && ((text: string) => progress({ text }))
    return call.request('llm.complete', { ...rest, prompt: text, scopes: [scope], onText })
  })
  bus.handle('spending', (input) => purse.report(input))
  bus.on('stored', ({ entries }) => entries.some(({ type }) => type === 'erased') && cache.clear())
}
