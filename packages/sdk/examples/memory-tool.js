// Claude keeps notes with its memory tool. The app can search them, and see what they said before.
import Anthropic from '@anthropic-ai/sdk'
import { betaMemoryTool } from '@anthropic-ai/sdk/helpers/beta/memory'
import { openMemory } from 'cairn-memory'
import { memoryToolHandlers } from 'cairn-memory/anthropic'
import { startFakeProvider } from './fake-provider.js'

const path = '/memories/ana.md'
const provider = await startFakeProvider([
  { call: { name: 'memory', input: { command: 'create', path, file_text: 'Ana lives in Porto.' } } },
  { call: { name: 'memory', input: { command: 'str_replace', path, old_str: 'Porto', new_str: 'Lisbon' } } },
])
const memory = await openMemory({ url: 'memory://' })
const options = { scope: 'ana', timeoutMs: 60_000 }

await new Anthropic({ baseURL: provider.url, apiKey: 'none' }).beta.messages.toolRunner({
  model: 'claude-haiku-5-5',
  max_tokens: 200,
  tools: [betaMemoryTool(memoryToolHandlers(memory, options))],
  messages: [{ role: 'user', content: 'I have moved from Porto to Lisbon.' }],
})

const { hits } = await memory.recall({ scope: 'ana', query: 'Where does Ana live?' })
const { items } = await memory.history({ id: hits[0].id })
for (const { key, version, text } of items) console.log(`${key}, version ${version}: ${text}`)

await memory.close()
provider.close()
