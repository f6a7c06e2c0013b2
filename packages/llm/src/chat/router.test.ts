import { CairnError } from '@cairn/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { routed } from './chat.fixture.js'
import { scriptedModel } from './scripted-model.js'

const busy = (retryAfterMs?) =>
  new CairnError('MODEL_UNAVAILABLE', 'Busy.', 'Wait.', { details: { retryable: true, retryAfterMs } })
const saying = (id, traits?) => scriptedModel(() => `I am ${id}`, { id, ...traits })
const claims = z.object({ claims: z.array(z.object({ text: z.string() })).default([]) })

describe('choosing a model', () => {
  const models = () => [
    saying('us', { residency: 'us' }),
    saying('home', { local: true }),
    saying('eu', { residency: 'eu' }),
  ]

  test.each([
    [{}, 'us'],
    [{ mode: 'local-first' }, 'home'],
    [{ routes: { answer: ['home', 'eu'] }, mode: 'cloud-first' }, 'eu'],
    [{ routes: { answer: 'eu' } }, 'eu'],
    [{ routes: { extract: 'eu' } }, 'us'],
  ])('%j asks %s', async (routing, model) => {
    expect(await routed({ models: models(), ...routing }).complete()).toMatchObject({ model })
  })

  test.each([
    [['acme/web'], 'eu'],
    [['acme/web', 'acme/hr/ana'], 'home'],
    [['acme/**'], 'home'],
    [['other'], 'us'],
  ])('text from %j goes to %s', async (scopes, model) => {
    const settings = { acme: { residency: ['eu'] }, 'acme/hr': { local: true } }
    const [us, home, eu] = models()

    expect(await routed({ models: [us, eu, home] }, settings).complete({ scopes })).toMatchObject({ model })
  })

  test.each([
    ['the mode local-only', { mode: 'local-only' }, {}],
    ['a local scope', {}, { ana: { local: true } }],
  ])('under %s, a local model that fails has no hosted one to fall back on', async (_, routing, settings) => {
    const hosted = saying('hosted')
    const { complete } = routed({ models: [scriptedModel([], { local: true }), hosted], ...routing }, settings)

    await expect(complete()).rejects.toMatchObject({ code: 'MODEL_FAILED' })
    expect(hosted.requests).toEqual([])
  })

  test('with no model that may be asked, none is available, and asking says why', async () => {
    const [none, barred] = [routed({}), routed({ models: [saying('hosted')] }, { ana: { local: true } })]
    const available = ({ bus }, scope) => bus.request('llm.available', { task: 'answer', scopes: [scope] })

    expect(await Promise.all([available(none, 'bo'), available(barred, 'ana'), available(barred, 'bo')])).toEqual([
      false,
      false,
      true,
    ])
    await expect(none.complete()).rejects.toMatchObject({ hint: expect.stringContaining('CAIRN_LLM') })
    await expect(barred.complete()).rejects.toThrow(/policy/)
  })

  test.each([
    [{ routes: { answer: 'typo' } }, /typo, which is not among/],
    [{ mode: 'offline' }, /llm.mode/],
    [{ buget: {} }, /buget/],
    [{ budget: { daily: 1 } }, /a has no price/],
    [{ models: [saying('a'), saying('a')] }, /Two LLMs/],
  ])('%j is refused at once', (options, message) => {
    expect(() => routed({ models: [saying('a')], ...options })).toThrow(message)
  })
})

describe('failing', () => {
  test('a model is tried again as often as allowed, and then the next is asked', async () => {
    const first = scriptedModel(() => busy(0))

    expect(await routed({ models: [first, saying('next')], retries: 3 }).complete()).toMatchObject({ model: 'next' })
    expect(first.requests).toHaveLength(4)
  })

  test('a model that asked for a long rest is left alone by later calls too, until it is over', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => void vi.useRealTimers())
    const { complete } = routed({ models: [scriptedModel([busy(60_000), 'Back']), saying('next')], cache: false })

    const during = [await complete(), await complete()]
    vi.setSystemTime(Date.now() + 60_000)

    expect([...during, await complete()].map(({ text }) => text)).toEqual(['I am next', 'I am next', 'Back'])
  })

  test('an adapter that never answers is given up on, and the error tells of each model', async () => {
    const silent = { id: 'silent', chat: () => new Promise(() => {}) }
    const { complete } = routed({ models: [scriptedModel([new Error('down')]), silent], timeoutMs: 20, retries: 0 })

    await expect(complete()).rejects.toMatchObject({
      code: 'MODEL_UNAVAILABLE',
      message: 'The model scripted failed: down. silent did not answer within 20 ms.',
      details: { retryable: true },
    })
  })

  test('once words have reached the caller, no other try adds to them', async () => {
    const pieces = []
    const chat = async (_, { onText }) => {
      onText('Half')
      throw busy(0)
    }

    const asking = routed({ models: [{ id: 'breaking', chat }, saying('next')] }).complete({
      onText: (text) => pieces.push(text),
    })

    await expect(asking).rejects.toThrow('Busy.')
    expect(pieces).toEqual(['Half'])
  })

  test('cancelling ends the call, and asks no other model', async () => {
    const controller = new AbortController()
    const [slow, next] = [{ id: 'slow', chat: () => new Promise(() => controller.abort()) }, saying('next')]

    await expect(routed({ models: [slow, next] }).complete({}, { signal: controller.signal })).rejects.toMatchObject({
      code: 'CANCELLED',
    })
    expect(next.requests).toEqual([])
  })
})

describe('structured output', () => {
  const json = '{"claims": [{"text": "a } and a \\" in {text}"}]}'

  test.each([
    json,
    `Here you are:\n\`\`\`json\n${json}\n\`\`\`\nAnything else?`,
    `With {braces} in "prose, and {"claims": 3} first: ${json}`,
    `<think>Perhaps {"claims": []}</think>${json}`,
  ])('JSON is found in %s', async (reply) => {
    expect((await routed({ models: [scriptedModel([reply])] }).generate(claims)).value).toEqual(JSON.parse(json))
  })

  test('JSON that is cut off anywhere is a failure worth retrying, though a part of it would fit the schema', async () => {
    for (let length = 1; length < json.length; length++) {
      await expect(routed({ models: [scriptedModel([json.slice(0, length)])] }).generate(claims)).rejects.toMatchObject(
        {
          code: 'MODEL_FAILED',
          details: { reason: 'truncated', retryable: true },
        },
      )
    }
  })

  test.each(['No JSON here.', '{"claims": 3}', `It says {"claims": []}, but ${json}`])(
    '%s is asked for once more, and no more',
    async (reply) => {
      const model = scriptedModel(() => reply)

      await expect(routed({ models: [model] }).generate(claims)).rejects.toMatchObject({
        details: { reason: 'malformed' },
      })
      expect(model.requests).toHaveLength(2)
    },
  )
})

describe('the cache', () => {
  const erase = (bus) => bus.emit('stored', { tenant: 'ana', entries: [{ seq: 1, type: 'erased', memory: 'm' }] })

  test('answers the same prompt from the same scopes for nothing, until something is erased', async () => {
    const { bus, complete } = routed({
      models: [scriptedModel(['one', 'two', 'three'])],
      prices: { scripted: { input: 1, output: 1 } },
    })
    const onText = vi.fn()

    const replies = [await complete(), await complete({ onText }), await complete({ scopes: ['bo'] })]
    erase(bus)
    replies.push(await complete())

    expect(replies.map(({ text, cost }) => [text, cost > 0])).toEqual([
      ['one', true],
      ['one', false],
      ['two', true],
      ['three', true],
    ])
    expect(onText.mock.calls).toEqual([['one']])
  })

  test('keeps no reply that was under way during an erasure', async () => {
    const model = scriptedModel(() => erase(bus) ?? 'erased words')
    const { bus, complete } = routed({ models: [model] })

    await complete()
    await complete()

    expect(model.requests).toHaveLength(2)
  })
})
