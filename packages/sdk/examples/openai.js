// What is said in one conversation is recalled in the next, through either of OpenAI's APIs.
import { openMemory } from 'cairn-memory'
import { withMemory } from 'cairn-memory/openai'
import OpenAI from 'openai'
import { startFakeProvider } from './fake-provider.js'

const provider = await startFakeProvider()
const memory = await openMemory({ url: 'memory://' })
const openai = withMemory(new OpenAI({ baseURL: `${provider.url}/v1`, apiKey: 'none' }), memory, { scope: 'ana' })

await openai.chat.completions.create({
  model: 'gpt-5.4-mini',
  messages: [{ role: 'user', content: 'I am allergic to peanuts.' }],
})
const response = await openai.responses.create({ model: 'gpt-5.4-mini', input: 'What am I allergic to?' })
console.log(response.output_text)

await memory.close()
provider.close()
