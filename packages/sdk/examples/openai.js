// What is said in one conversation is recalled in the next, through either of OpenAI's APIs.
import { openMemory } from 'cairn-memory'
import { withMemory } from 'cairn-memory/openai'
import OpenAI from 'openai'
import { startFakeProvider } from './fake-provider.js'

const provider = await startFakeProvider()
const memory = await openMemory({ url: 'memory://' })
// The first call may have to wait for the embedding model to download.
const options = { scope: 'ana', timeoutMs: 60_000 }
const openai = withMemory(new OpenAI({ baseURL: `${provider.url}/v1`, apiKey: 'none' }), memory, options)

await openai.chat.completions.create({
  model: 'gpt-5.4-mini',
  messages: [{ role: 'user', content: 'I am allergic to peanuts.' }],
})
const response = await openai.responses.create({ model: 'gpt-5.4-mini', input: 'What am I allergic to?' })
console.log(response.output_text)

await memory.close()
provider.close()
