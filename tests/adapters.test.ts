import { createOpenAI } from '@ai-sdk/openai'
import Anthropic from '@anthropic-ai/sdk'
import { zodOutputFormat } from '@anthropic-ai/sdk/helpers/zod'
import { CairnError } from '@cairn/core'
import { hashingEmbedder } from '@cairn/llm/testing'
import { generateText, stepCountIs, streamText, wrapLanguageModel } from 'ai'
import fc from 'fast-check'
import OpenAI, { AzureOpenAI } from 'openai'
import { zodResponseFormat, zodTextFormat } from 'openai/helpers/zod'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import * as ai from '../packages/sdk/src/adapters/ai.js'
import * as claude from '../packages/sdk/src/adapters/anthropic.js'
import * as gpt from '../packages/sdk/src/adapters/openai.js'
import { open, openForFile, tempDir } from './support/index.js'
import { fakeProvider, turnsIn } from './support/provider.js'

const url = tempDir()
const memory = await openForFile({ url, embedder: 'none' })
// However busy the machine is, only a memory that hangs is too slow.
const patient = (options) => ({ timeoutMs: 60_000, ...options })
const withMemory = (client, link, options) => gpt.withMemory(client, link, patient(options))
const [memoryMiddleware, memoryTools, memoryToolHandlers] = [
  ai.memoryMiddleware,
  ai.memoryTools,
  claude.memoryToolHandlers,
].map((make) => (link, options) => make(link, patient(options)))
const apiKey = 'a-key-of-no-known-format'
const model = 'fake'
const max_tokens = 100
let scopes = 0
const newScope = () => `user${++scopes}`
const user = (content) => ({ role: 'user', content })
const assistant = (content) => ({ role: 'assistant', content })
const openai = ({ url }, more) => new OpenAI({ baseURL: `${url}/v1`, apiKey, maxRetries: 0, ...more })
const anthropic = ({ url }, more) => new Anthropic({ baseURL: url, apiKey, maxRetries: 0, ...more })
const aiModel = ({ url }, middleware) =>
  wrapLanguageModel({ model: createOpenAI({ baseURL: `${url}/v1`, apiKey }).chat(model), middleware })
const through = (request) => ({ request, on: memory.on })

async function* mapped(stream, textOf) {
  for await (const event of await stream) yield textOf(event) ?? ''
}

/** Each adapter as `ask`, `stream`, and the messages that one round of a tool loop adds. */
const adapters = {
  'OpenAI chat completions'(provider, ...how) {
    const { completions } = withMemory(openai(provider), ...how).chat
    return {
      ask: async (messages) => (await completions.create({ model, messages })).choices[0].message.content,
      stream: (messages, signal) =>
        mapped(completions.create({ model, messages, stream: true }, { signal }), (e) => e.choices[0].delta.content),
      round: (id, text) => [
        { ...assistant(text), tool_calls: [{ id, type: 'function', function: { name: 'look', arguments: '{}' } }] },
        { role: 'tool', tool_call_id: id, content: 'tool output' },
      ],
    }
  },
  'OpenAI responses'(provider, ...how) {
    const { responses } = withMemory(openai(provider), ...how)
    return {
      ask: async (input) => (await responses.create({ model, input })).output_text,
      stream: (input, signal) => mapped(responses.create({ model, input, stream: true }, { signal }), (e) => e.delta),
      round: (call_id, text) => [
        assistant(text),
        { type: 'function_call', call_id, name: 'look', arguments: '{}' },
        { type: 'function_call_output', call_id, output: 'tool output' },
      ],
    }
  },
  Anthropic(provider, ...how) {
    const client = withMemory(anthropic(provider), ...how).messages
    return {
      ask: async (messages) => (await client.create({ model, max_tokens, messages })).content[0].text,
      stream: (messages, signal) =>
        mapped(client.create({ model, max_tokens, messages, stream: true }, { signal }), (e) => e.delta?.text),
      round: (id, text) => [
        assistant([
          { type: 'text', text },
          { type: 'tool_use', id, name: 'look', input: {} },
        ]),
        user([{ type: 'tool_result', tool_use_id: id, content: 'tool output' }]),
      ],
    }
  },
  'AI SDK'(provider, ...how) {
    const model = aiModel(provider, memoryMiddleware(...how))
    return {
      ask: async (messages) => (await generateText({ model, messages, maxRetries: 0 })).text,
      stream: (messages, abortSignal) => streamText({ model, messages, abortSignal }).textStream,
      round: (toolCallId, text) => [
        assistant([
          { type: 'text', text },
          { type: 'tool-call', toolCallId, toolName: 'look', input: {} },
        ]),
        {
          role: 'tool',
          content: [
            { type: 'tool-result', toolCallId, toolName: 'look', output: { type: 'text', value: 'tool output' } },
          ],
        },
      ],
    }
  },
}

const sent = ({ body }) => body.messages ?? body.input

describe.each(Object.entries(adapters))('%s', (_, adapt) => {
  async function setUp(script, options = {}, link = memory) {
    const [scope, provider, onError] = [newScope(), await fakeProvider(...script), vi.fn()]
    const fact = await memory.remember({ scope, text: 'Ana is allergic to peanuts' })
    return { scope, provider, onError, fact, ...adapt(provider, link, { scope, onError, ...options }) }
  }

  test("adds context and records the exchange, and leaves the caller's messages alone", async () => {
    const { scope, ask, onError } = await setUp([])
    const messages = [user('Are peanuts safe?')]

    expect(await ask(messages)).toBe('I remember: Ana is allergic to peanuts')
    expect(messages).toEqual([user('Are peanuts safe?')])
    expect(await turnsIn(memory, scope)).toEqual([
      'user: Are peanuts safe?',
      'assistant: I remember: Ana is allergic to peanuts',
    ])
    expect(onError).not.toHaveBeenCalled()
  })

  test('through resends and a tool loop, each turn is recorded once and each request starts as the last', async () => {
    const call = { name: 'look', input: {} }
    const script = [{ text: 'Let me look.', call }, { text: 'No.' }, { text: 'Sure?' }, { text: 'Sure?' }]
    const { scope, provider, ask, round } = await setUp(script)
    const messages = [user('Are peanuts safe in the satay?')]

    messages.push(...round('call_1', await ask(messages)))
    await memory.remember({ scope, text: 'The satay has peanuts; yes, it does' })
    for (const next of ['yes', 'yes']) messages.push(assistant(await ask(messages)), user(next))
    await ask(messages)

    const requests = provider.requests.map(sent)
    for (const [index, request] of requests.slice(1).entries()) {
      expect(request.slice(0, requests[index].length)).toEqual(requests[index])
    }
    expect(provider.requests[3].text.match(/\] \w+: [^\\]*/g)).toEqual([
      '] fact: Ana is allergic to peanuts',
      '] fact: The satay has peanuts; yes, it does',
    ])
    expect(await turnsIn(memory, scope)).toEqual([
      'user: Are peanuts safe in the satay?',
      'assistant: Let me look.',
      'assistant: No.',
      ...['user: yes', 'assistant: Sure?', 'user: yes', 'assistant: Sure?'],
    ])
    const { items } = await memory.list({ scope, kind: 'turn' })
    expect(new Set(items.map(({ session }) => session)).size).toBe(1)
  })

  test('a stream is recorded when it ends', async () => {
    const { scope, stream } = await setUp([{ text: 'Não, nunca 🥜 peanuts.' }])
    let heard = ''

    for await (const text of stream([user('Peanuts?')])) heard += text

    expect(heard).toBe('Não, nunca 🥜 peanuts.')
    expect(await turnsIn(memory, scope)).toEqual(['user: Peanuts?', `assistant: ${heard}`])
  })

  test('an aborted stream keeps what was said', async () => {
    const { scope, stream } = await setUp([{ text: 'Once upon a', stall: true }])
    const controller = new AbortController()

    for await (const text of stream([user('A story')], controller.signal)) if (text === ' a') controller.abort()

    await expect.poll(() => turnsIn(memory, scope)).toEqual(['user: A story', 'assistant: Once upon a'])
  })

  test.each([
    ['fails', () => Promise.reject(new Error('disk')), 'INTERNAL'],
    ['hangs', () => new Promise(() => {}), 'CANCELLED'],
  ])('a memory that %s is reported, and the call goes on', async (_, request, code) => {
    const { ask, onError } = await setUp([], { timeoutMs: 20 }, through(request))

    expect(await ask([user('Are peanuts safe?')])).toBe('Noted.')
    expect(onError.mock.calls[0][0]).toMatchObject({ code })
  })

  test("a provider's refusal reaches the caller, and records nothing", async () => {
    const { scope, ask } = await setUp([(response) => response.writeHead(429).end('{"error":{"message":"Slow down"}}')])

    await expect(ask([user('Hello')])).rejects.toThrow('Slow down')
    expect(await turnsIn(memory, scope)).toEqual([])
  })
})

describe('a conversation', () => {
  async function setUp(script = [], options = {}, link = memory) {
    const [scope, provider] = [newScope(), await fakeProvider(...script)]
    // Wrapped anew for each call, as a server with many users does.
    const ask = (...messages) =>
      adapters['OpenAI chat completions'](provider, link, { scope, ...options }).ask(messages)
    return { scope, provider, ask }
  }

  test('that is given a memory ten times, and echoes it, leaves one memory', async () => {
    const echo = (response, { text }) => {
      const message = assistant(`You wrote: ${JSON.parse(text).messages[0].content}`)
      response.setHeader('content-type', 'application/json').end(JSON.stringify({ choices: [{ message }] }))
    }
    const { scope, ask } = await setUp(Array(10).fill(echo))
    const { id } = await memory.remember({ scope, text: 'The gate code is ZEBRA-41' })
    const own = (await memory.context({ scope })).text

    for (let time = 0; time < 10; time++) {
      expect(await ask(user(`${time % 2 ? own : ''}Gate code, take ${time}?`))).toContain('ZEBRA-41')
    }

    expect((await memory.recall({ scope, query: 'ZEBRA-41' })).hits.map((hit) => hit.id)).toEqual([id])
    expect(await turnsIn(memory, scope)).toHaveLength(20)
  })

  test('that opens like an earlier one gets what has been learnt since, and the earlier keeps its own', async () => {
    const { scope, provider, ask } = await setUp([{ text: 'Anything.' }, { text: 'Not peanuts.' }])
    await memory.remember({ scope, text: 'Ana likes to eat fish' })
    const opening = user('What can Ana eat?')
    await ask(opening)
    await memory.remember({ scope, text: 'Ana cannot eat peanuts' })

    await ask(opening)
    await ask(opening, assistant('Anything.'), user('Thanks'))
    await ask(opening, assistant('Not peanuts.'), user('Thanks'))

    const [first, second, ...later] = provider.requests.map((request) => sent(request)[0].content)
    expect([first.includes('peanuts'), second.includes('peanuts')]).toEqual([false, true])
    expect(later).toEqual([first, second])
  })

  test('keeps the context of its last words when a message has none', async () => {
    const { scope, provider, ask } = await setUp([{ text: 'Show me.' }, { text: 'A cat.' }])
    await ask(user('What pet is this?'))
    await memory.remember({ scope, text: 'The pet is called Miso' })

    await ask(
      user('What pet is this?'),
      assistant('Show me.'),
      user([{ type: 'image_url', image_url: { url: 'data:,' } }]),
    )

    expect(sent(provider.requests[1])[0]).toEqual(user('What pet is this?'))
    expect(await turnsIn(memory, scope)).toEqual([
      'user: What pet is this?',
      'assistant: Show me.',
      'assistant: A cat.',
    ])
  })

  test('whose start is dropped as it grows stays one session, with each turn once', async () => {
    const { scope, ask } = await setUp([1, 2, 3, 4].map((n) => ({ text: `Answer ${n}` })))
    const messages = []

    for (const n of [1, 2, 3, 4]) {
      messages.push(user(`Question ${n}`))
      messages.push(assistant(await ask(...messages.slice(-3))))
    }

    expect(await turnsIn(memory, scope)).toEqual(messages.map(({ role, content }) => `${role}: ${content}`))
    expect(new Set((await memory.list({ scope })).items.map(({ session }) => session)).size).toBe(1)
  })

  test.each(['erase', 'forget'])('is not sent a memory again after %s', async (operation) => {
    const { scope, provider, ask } = await setUp([{ text: 'Yes.' }])
    const { id } = await memory.remember({ scope, text: 'The gate code is ZEBRA-41\non weekdays', at: '2020-01-01' })
    await memory.remember({ scope, text: 'The gate is green' })
    await ask(user('Is there a gate?'))

    await memory[operation]({ id })
    await ask(user('Is there a gate?'), assistant('Yes.'), user('Thanks'))

    expect(provider.requests[0].text).toContain('ZEBRA-41')
    expect(provider.requests[1].text).not.toMatch(/ZEBRA|weekdays|2020-01-01/)
    expect(provider.requests[1].text).toContain('The gate is green')
  })

  test('keeps no system prompt, example, reminder, private text or key', async () => {
    const { scope, ask } = await setUp([{ text: 'Fine.' }], { session: 'monday' })
    const said = `<system-reminder>Be brief</system-reminder>I use ${apiKey}<private> and am ill</private>`

    await ask({ role: 'system', content: 'You are kind' }, user('Example'), assistant('Answer'), user(said))

    expect(await turnsIn(memory, scope)).toEqual(['user: I use [redacted][redacted]', 'assistant: Fine.'])
    expect((await memory.list({ scope, session: 'monday' })).items).toHaveLength(2)
  })

  test('loses no turn while memory is away', async () => {
    let isAway = true
    const away = new CairnError('DATABASE_UNREACHABLE', 'Away.', 'Wait.')
    const link = through((...call) => (isAway ? Promise.reject(away) : memory.request(...call)))
    const onError = () => JSON.parse('{')
    const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const { scope, ask } = await setUp([{ text: 'One' }, { text: 'Two' }], { onError }, link)
    await ask(user('First'))

    isAway = false
    await ask(user('First'), assistant('One'), user('Second'))

    expect((await turnsIn(memory, scope)).sort()).toEqual([
      'assistant: One',
      'assistant: Two',
      'user: First',
      'user: Second',
    ])
    expect(warned).toHaveBeenCalled()
    warned.mockRestore()
  })

  test('can do without recall or capture, and keeps to its budget', async () => {
    const { scope, provider, ask } = await setUp([], { capture: false, maxTokens: 100 })
    await Promise.all(Array.from({ length: 20 }, (_, n) => memory.remember({ scope, text: `Shelf ${n} holds tea` })))

    await ask(user('tea '.repeat(10_000)))
    await adapters.Anthropic(provider, memory, { scope, capture: false, recall: false }).ask([user('tea')])

    const { countTokens } = await import('gpt-tokenizer/encoding/o200k_base')
    const [pack] = /^<memories.*Shelf.*<\/memories>/s.exec(sent(provider.requests[0])[0].content)
    expect(countTokens(pack)).toBeLessThanOrEqual(100)
    expect(sent(provider.requests[1])).toEqual([user('tea')])
    expect(await turnsIn(memory, scope)).toEqual([])
  })

  test.each([
    ['previous_response_id', (last) => ({ previous_response_id: last?.id })],
    ['conversation', () => ({ conversation: 'conv_1' })],
  ])('that the provider holds by %s is one session, and is given a memory once', async (_, link) => {
    const scope = newScope()
    const provider = await fakeProvider(
      { text: 'A' },
      { text: 'B' },
      { call: { name: 'look', input: {} } },
      { text: 'C' },
    )
    const { responses } = withMemory(openai(provider), memory, { scope })
    await memory.remember({ scope, text: 'Ana drinks tea' })
    let last: unknown

    for (const input of ['tea', 'tea', 'tea', [{ type: 'function_call_output', call_id: 'call_3', output: 'x' }]]) {
      last = await responses.create({ model, input, ...link(last) })
    }

    expect(provider.requests.map(({ text }) => text.includes('<memories'))).toEqual([true, false, false, false])
    expect(await turnsIn(memory, scope)).toEqual(['A', 'B', 'C'].flatMap((text) => ['user: tea', `assistant: ${text}`]))
    expect(new Set((await memory.list({ scope, kind: 'turn' })).items.map(({ session }) => session)).size).toBe(1)
  })
})

describe('a wrapped client', () => {
  const schema = z.object({ safe: z.boolean() })
  const json = { text: '{"safe":false}' }
  const messages = [user('Safe?')]

  test("keeps OpenAI's helpers", async () => {
    const [scope, provider] = [
      newScope(),
      await fakeProvider({ text: 'a' }, json, json, { text: 'b c' }, { text: 'd e' }),
    ]
    const client = withMemory(openai(provider), memory, { scope }).withOptions({ timeout: 60_000 })
    const { completions } = client.chat

    const { response, request_id } = await completions.create({ model, messages }).withResponse()
    const chat = await completions.parse({ model, messages, response_format: zodResponseFormat(schema, 'v') })
    const parsed = await client.responses.parse({ model, input: 'Safe?', text: { format: zodTextFormat(schema, 'v') } })

    expect(client).toBeInstanceOf(OpenAI)
    expect([response.url, response.status, request_id]).toEqual([`${provider.url}/v1/chat/completions`, 200, 'reply_1'])
    expect([chat.choices[0].message.parsed, parsed.output_parsed]).toEqual([{ safe: false }, { safe: false }])
    expect(await completions.stream({ model, messages }).finalContent()).toBe('b c')
    expect((await client.responses.stream({ model, input: 'Safe?' }).finalResponse()).status).toBe('completed')
    expect(await turnsIn(memory, scope)).toEqual([
      'user: Safe?',
      ...['a', json.text, 'b c', 'd e'].map((text) => `assistant: ${text}`),
    ])
  })

  test("keeps Anthropic's helpers, and leaves other calls as they are", async () => {
    const count = (response) => response.setHeader('content-type', 'application/json').end('{"input_tokens":3}')
    const [scope, provider] = [newScope(), await fakeProvider({ text: 'a' }, json, { text: 'b c' }, count)]
    const client = withMemory(anthropic(provider), memory, { scope })
    const asked = { model, max_tokens, messages }
    await memory.remember({ scope, text: 'Tea is safe' })

    const { request_id } = await client.beta.messages.create(asked).withResponse()
    const parsed = await client.messages.parse({ ...asked, output_config: { format: zodOutputFormat(schema) } })

    expect([request_id, parsed.parsed_output]).toEqual(['reply_1', { safe: false }])
    expect(await client.messages.stream(asked).finalText()).toBe('b c')
    expect(await client.messages.countTokens({ model, messages })).toEqual({ input_tokens: 3 })
    expect(provider.requests.map(({ text }) => text.includes('Tea is safe'))).toEqual([true, true, true, false])
    expect(await turnsIn(memory, scope)).toHaveLength(4)
  })

  test("works on Azure, retries as before, and calls the app's own fetch", async () => {
    const busy = (response) => response.writeHead(503, { 'retry-after-ms': '1' }).end()
    const [scope, provider, own] = [newScope(), await fakeProvider(busy), vi.fn(fetch)]
    const azure = new AzureOpenAI({ endpoint: provider.url, apiKey, apiVersion: '1', deployment: 'mine', fetch: own })

    await withMemory(azure, memory, { scope }).chat.completions.create({ model, messages })

    expect(own).toHaveBeenCalledTimes(2)
    expect(provider.requests[1].url).toBe('/openai/deployments/mine/chat/completions?api-version=1')
    expect(await turnsIn(memory, scope)).toEqual(['user: Safe?', 'assistant: Noted.'])
  })

  test("does not let a hung memory use up the client's time-out", async () => {
    const [hung, onError] = [through(() => new Promise(() => {})), vi.fn()]
    const client = withMemory(openai(await fakeProvider(), { timeout: 4000 }), hung, { onError })

    await client.chat.completions.create({ model, messages })

    expect(onError.mock.calls[0][0].details).toEqual({ timeoutMs: 2000 })
  })

  test('keeps what was said when the reader breaks off, or the provider does', async () => {
    const broken = (response) =>
      response.write('data: {"choices":[{"delta":{"content":"Half"}}]}\n\n', () => response.socket.end())
    const [scope, provider] = [newScope(), await fakeProvider({ text: 'Once', stall: true }, broken)]
    const { stream } = adapters['OpenAI chat completions'](provider, memory, { scope })
    const heard = []

    for await (const text of stream([user('One')])) if (text) break
    const reading = async () => {
      for await (const text of stream([user('Two')])) heard.push(text)
    }

    await expect(reading()).rejects.toThrow()
    expect(heard).toEqual(['Half'])
    await expect
      .poll(() => turnsIn(memory, scope))
      .toEqual(['user: One', 'assistant: Once', 'user: Two', 'assistant: Half'])
  })

  test('leaves a signed request as it is, and says so', async () => {
    const [scope, provider, onError] = [newScope(), await fakeProvider(), vi.fn()]
    const client = openai(provider, { defaultHeaders: { authorization: 'AWS4-HMAC-SHA256 made-up' } })
    await memory.remember({ scope, text: 'Tea is safe' })

    await withMemory(client, memory, { scope, onError }).chat.completions.create({ model, messages })

    expect(sent(provider.requests[0])).toEqual(messages)
    expect(onError).toHaveBeenCalledWith(expect.objectContaining({ code: 'INVALID_CONFIG' }))
  })

  test('wrapped again, serves only the later scope', async () => {
    const [first, second, provider] = [newScope(), newScope(), await fakeProvider()]
    const client = withMemory(withMemory(openai(provider), memory, { scope: first }), memory, { scope: second })

    await client.chat.completions.create({ model, messages })

    expect([(await turnsIn(memory, first)).length, (await turnsIn(memory, second)).length]).toEqual([0, 2])
  })

  test('refuses wrong arguments at once', async () => {
    const client = openai(await fakeProvider())
    const wrong = [
      { userId: 'ana' },
      { scope: undefined },
      { scope: 'a b' },
      { scope: 'a/**' },
      { maxTokens: 0 },
      'ana',
    ]
    const calls = [
      [{}, memory],
      [client, Promise.resolve(memory)],
      ...wrong.map((options) => [client, memory, options]),
    ]

    for (const call of calls)
      expect(() => gpt.withMemory(...call)).toThrow(expect.objectContaining({ code: 'INVALID_CONFIG' }))
  })
})

describe('the AI SDK', () => {
  test('takes a scope for one call', async () => {
    const [usual, scope] = [newScope(), newScope()]
    const model = aiModel(await fakeProvider(), memoryMiddleware(memory, { scope: usual }))

    await generateText({ model, prompt: 'Hello', providerOptions: { cairn: { scope } } })

    expect([await turnsIn(memory, usual), await turnsIn(memory, scope)]).toEqual([
      [],
      ['user: Hello', 'assistant: Noted.'],
    ])
  })

  test('gives a model tools that stay in its scope', async () => {
    const scope = newScope()
    const other = await memory.remember({ scope: newScope(), text: 'Bo drinks tea' })
    const old = await memory.remember({ scope, text: 'Ana drinks tea at noon' })
    const calls = [
      ['remember', { text: 'Ana hates tea', kind: 'preference' }],
      ['forget', { id: other.id }],
      ['forget', { id: old.id }],
      ['recall', { query: 'tea' }],
    ]
    const provider = await fakeProvider(...calls.map(([name, input]) => ({ call: { name, input } })))
    const tools = memoryTools(memory, { scope, onError() {} })

    const { steps } = await generateText({
      model: aiModel(provider, []),
      tools,
      stopWhen: stepCountIs(5),
      prompt: 'Hi',
    })

    expect(steps[1].content.at(-1)).toMatchObject({ type: 'tool-error', error: { code: 'NOT_FOUND' } })
    expect(steps[3].toolResults[0].output.match(/\] .*/g)).toEqual(['] preference: Ana hates tea'])
    expect(await memory.get({ id: other.id })).toMatchObject({ status: 'active' })
  })
})

describe("Anthropic's memory tool", () => {
  const path = '/memories/notes.md'
  const setUp = (scope = newScope()) => ({ scope, files: memoryToolHandlers(memory, { scope }) })
  const body = async (shown) => (await shown).split('\n').slice(1)

  test('keeps every version of a file, and only the last is found', async () => {
    const { scope, files } = setUp()

    await Promise.all([
      files.create({ path, file_text: 'Lives in Porto\nLikes tea' }),
      files.str_replace({ path, old_str: 'Porto', new_str: '$& Lisbon' }),
      files.insert({ path, insert_line: 0, insert_text: '# Ana' }),
      files.insert({ path, insert_line: 3, insert_text: 'Has a cat\n' }),
      files.str_replace({ path, old_str: '$& ' }),
    ])

    expect(await body(files.view({ path }))).toEqual([
      '     1\t# Ana',
      '     2\tLives in Lisbon',
      '     3\tLikes tea',
      '     4\tHas a cat',
    ])
    expect(await body(files.view({ path, view_range: [4, -1] }))).toEqual(['     4\tHas a cat'])
    const { hits } = await memory.recall({ scope, query: 'lives' })
    expect(hits).toMatchObject([{ key: path, version: 5, author: 'memory-tool' }])
    expect((await memory.history({ id: hits[0].id })).items[0].text).toBe('Lives in Porto\nLikes tea')
  })

  test('lists two levels, and renames and deletes folders in a way that can be undone', async () => {
    const { scope, files } = setUp()
    expect(await body(files.view({ path: '/memories/' }))).toEqual(['0\t/memories/'])
    for (const name of ['a/b/c.md', 'a/d.md', 'ab.md'])
      await files.create({ path: `/memories/${name}`, file_text: 'same' })

    await files.rename({ old_path: '/memories/a', new_path: '/memories/z' })
    const listed = await body(files.view({ path: '/memories' }))
    const [moved] = (await memory.list({ scope, metadata: { path: '/memories/z/d.md' } })).items
    await files.delete({ path: '/memories/z' })
    await memory.recover({ id: moved.id })

    expect(listed).toEqual([
      '12\t/memories/',
      '4\t/memories/ab.md',
      '8\t/memories/z/',
      '4\t/memories/z/b/',
      '4\t/memories/z/d.md',
    ])
    expect((await memory.explain({ id: moved.id })).items.map(({ key }) => key)).toEqual([
      moved.key,
      '/memories/a/d.md',
    ])
    expect(await body(files.view({ path: '/memories/z' }))).toEqual(['4\t/memories/z/', '4\t/memories/z/d.md'])
    await expect(setUp(`${scope}/child`).files.view({ path: '/memories/ab.md' })).rejects.toThrow('nothing at')
  })

  test('gives back any text as it was written, blank or not', async () => {
    const { files } = setUp()
    const text = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '\t', 'é', '(empty file)'), maxLength: 3 })
    const property = fc.asyncProperty(text, async (file_text) => {
      await files.create({ path, file_text })
      const lines = (await body(files.view({ path }))).map((line) => line.slice(7))
      expect(lines).toEqual(file_text ? file_text.replace(/\n$/, '').split('\n') : [])
    })

    await fc.assert(property, { seed: 5, numRuns: 15 })
  })

  test('refuses what the rules forbid, and changes nothing', async () => {
    const { scope, files } = setUp()
    await files.create({ path, file_text: 'aaa\nb' })
    await files.create({ path: '/memories/dir/x', file_text: 'x' })
    const outside = [
      '/notes',
      '/memories-old/a',
      'memories/a',
      '/memories/../a',
      '/memories/%2e%2e/a',
      '/memories/%252E%252E%252Fa',
      '/memories/..\\a',
      '/memories/a\nb',
      '',
    ]
    const refused = [
      ...outside.map((path) => ['create', { path, file_text: 'x' }, 'not allowed']),
      ['view', {}, 'A path is needed'],
      ['view', { path, view_range: [3, 4] }, 'from 1 to 2'],
      ['create', { path }, 'file_text must be'],
      ['create', { path: '/memories/dir', file_text: 'x' }, 'already exists'],
      ['create', { path: `${path}/a`, file_text: 'x' }, 'is a file'],
      ['str_replace', { path, old_str: 'aa', new_str: '' }, 'more than once'],
      ['str_replace', { path, old_str: 'c', new_str: '' }, 'is not in'],
      ['str_replace', { path: '/memories/dir', old_str: 'x' }, 'no file'],
      ['insert', { path, insert_line: 3, insert_text: 'x' }, 'to 2, the end'],
      ['delete', { path: '/memories/.' }, 'cannot be deleted'],
      ['delete', { path: '/memories/di' }, 'nothing at'],
      ['rename', { old_path: '/memories', new_path: '/memories/a' }, 'cannot be renamed'],
      ['rename', { old_path: path, new_path: '/memories/dir/x' }, 'already exists'],
      ['rename', { old_path: '/memories/dir', new_path: '/memories/dir/in' }, 'into itself'],
    ]

    for (const [name, command, message] of refused) await expect(files[name](command)).rejects.toThrow(message)
    expect(await memory.stats({ scope })).toMatchObject({ entries: 2 })
  })

  test('tells the model when a secret was not kept', async () => {
    const file_text = `token: ghp_${'a1B2'.repeat(9)}`

    expect(await setUp().files.create({ path, file_text })).toContain('was not kept')
  })
})

test('a guest of the folder follows its write by request id, from stored to indexed to erased, and hears no text', async () => {
  const guest = await open({ url, embedder: hashingEmbedder(), worker: false })
  const scope = `${newScope()}/web`
  const heard = []
  for (const name of ['stored', 'indexed']) guest.on(name, (event) => heard.push({ [name]: event }))

  const { id } = await guest.remember({ scope, text: 'The code is ZEBRA-41', requestId: 'mine' })
  const beforeReturn = heard.length
  await guest.recall({ scope, query: 'code' })
  await memory.erase({ id })

  expect(beforeReturn).toBe(1)
  await expect
    .poll(() => heard)
    .toMatchObject([
      { stored: { entries: [{ type: 'recorded', memory: id, scope, requestId: 'mine' }] } },
      { indexed: { scope, ids: [id] } },
      { stored: { entries: [{ type: 'erased', memory: id, scope }] } },
    ])
  expect(JSON.stringify(heard)).not.toContain('ZEBRA')
})
