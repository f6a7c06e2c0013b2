// The model keeps a fact with a tool, a listener follows the write, and the middleware recalls it later.
import { createOpenAI } from '@ai-sdk/openai'
import { generateText, stepCountIs, streamText, wrapLanguageModel } from 'ai'
import { openMemory } from 'cairn-memory'
import { memoryMiddleware, memoryTools } from 'cairn-memory/ai'
import { startFakeProvider } from './fake-provider.js'

const provider = await startFakeProvider([
  { call: { name: 'remember', input: { text: 'Ana is allergic to peanuts.', kind: 'fact' } } },
])
const memory = await openMemory({ url: 'memory://' })
// The first call may have to wait for the embedding model to download.
const options = { scope: 'ana', timeoutMs: 60_000 }
memory.on('stored', ({ entries }) => console.log(`Stored ${entries[0].memory} in ${entries[0].scope}`))
memory.on('indexed', ({ ids, scope }) => console.log(`Indexed ${ids.join(', ')} in ${scope}`))

const model = wrapLanguageModel({
  model: createOpenAI({ baseURL: `${provider.url}/v1`, apiKey: 'none' })('gpt-5.4-mini'),
  middleware: memoryMiddleware(memory, options),
})

const tools = memoryTools(memory, options)
await generateText({ model, tools, stopWhen: stepCountIs(3), prompt: 'Peanuts make my throat swell up.' })
console.log(await streamText({ model, prompt: 'What am I allergic to?' }).text)

await memory.close()
provider.close()
