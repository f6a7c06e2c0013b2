// What is said in one conversation is recalled in the next, which streams.
import Anthropic from '@anthropic-ai/sdk'
import { openMemory } from 'cairn-memory'
import { withMemory } from 'cairn-memory/anthropic'
import { startFakeProvider } from './fake-provider.js'

const provider = await startFakeProvider()
const memory = await openMemory({ url: 'memory://' })
// The first call may have to wait for the embedding model to download.
const options = { scope: 'ana', timeoutMs: 60_000 }
const anthropic = withMemory(new Anthropic({ baseURL: provider.url, apiKey: 'none' }), memory, options)

const asking = (content) => ({ model: 'claude-haiku-5-5', max_tokens: 200, messages: [{ role: 'user', content }] })
await anthropic.messages.create(asking('I am allergic to peanuts.'))
await anthropic.messages
  .stream(asking('What am I allergic to?'))
  .on('text', (text) => process.stdout.write(text))
  .done()
console.log()

await memory.close()
provider.close()
