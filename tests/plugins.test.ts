import { CairnError } from '@cairn/sdk'
import { compress, mapReduce, rerankPlaybooks } from '@cairn/sdk/plugins'
import { scriptedModel } from '@cairn/sdk/testing'
import { describe, expect, test } from 'vitest'
import { backends, open, openForFile } from './support/index.js'

const url = await backends.at(-1).url()
const plain = await openForFile({ url, embedder: 'none' })
const openWith = (plugins, llm?) => open({ url, embedder: 'none', worker: false, plugins, llm })
const on = (operation, layer) => ({
  name: crypto.randomUUID(),
  install: (bus) => bus.use(({ name, input }, next, call) => (name === operation ? layer(input, next, call) : next())),
})

test('plugins reject, change, redirect, annotate and reorder', async () => {
  const refusal = new CairnError('FORBIDDEN', 'No gossip.', 'Keep it to yourself.')
  const memory = await openWith([
    on('remember', (input, next) => (input.text.includes('gossip') ? Promise.reject(refusal) : next())),
    on('remember', (input, next) => next({ ...input, text: input.text.replace('colour', 'color') })),
    on('remember', ({ kind, scope, text }, next, call) =>
      kind === 'decision' ? call.request('propose', { kind, scope, text }) : next(),
    ),
    on('remember', (input, next) => next({ ...input, tags: ['web'] })),
    on('list', (_, next) => next().then((page) => ({ ...page, items: page.items.toReversed() }))),
  ])
  const scope = 'five'

  await expect(memory.remember({ scope, text: 'Some gossip' })).rejects.toBe(refusal)
  for (const text of ['The colour is red', 'The size is nine']) await memory.remember({ scope, text })
  expect(await memory.remember({ scope, kind: 'decision', text: 'We ship' })).toMatchObject({ status: 'candidate' })

  expect((await memory.list({ scope, order: 'oldest' })).items).toMatchObject([
    { text: 'The size is nine', tags: ['web'] },
    { text: 'The color is red', tags: ['web'] },
  ])
})

describe('compress', () => {
  const sentences = [
    'The checkout service failed on Friday.',
    'Anyway, somebody brought cake.',
    'The checkout service ran out of connections after 40 minutes.',
    'It was raining.',
    'We doubled the connections of the checkout service.',
  ]
  const text = sentences.join(' ')

  test('keeps the telling sentences of a long note, word for word and in order', async () => {
    const memory = await openWith([compress({ maxLength: 160 })])

    expect(await memory.remember({ scope: 'short', kind: 'note', text })).toMatchObject({
      text: [sentences[0], sentences[2], sentences[4]].join('\n'),
      metadata: { compressedFrom: text.length },
    })
  })

  test('leaves whole evidence, other kinds, what is pinned, and a text with no sentence that fits', async () => {
    const memory = await openWith([compress({ maxLength: 60, kinds: ['note', 'turn'] })])
    const scope = 'whole'
    const endless = 'and so on '.repeat(20).trim()

    await memory.capture({ scope, session: 's', turns: [{ speaker: 'Ana', text }] })
    await memory.remember({ scope, kind: 'fact', text })
    await memory.remember({ scope, kind: 'note', text, pinned: true })
    await memory.remember({ scope, kind: 'note', text: endless })

    const { items } = await memory.list({ scope, order: 'oldest' })
    expect(items.map((item) => item.text)).toEqual([text, text, text, endless])
  })

  test('cannot free a private sentence from its tags', async () => {
    const memory = await openWith([compress({ maxLength: 160 })])
    const secret = `<private>${'Hm '.repeat(60)}.\nThe checkout service has the PIN 4711.\nSo.</private>`

    expect((await memory.remember({ scope: 'private', kind: 'note', text: `${text}\n${secret}` })).text).not.toContain(
      '4711',
    )
  })
})

test('rerankPlaybooks puts the playbook that helped first, and says why', async () => {
  const query = { scope: 'plays', query: 'restart the stuck deploy' }
  const skill = (text) => plain.remember({ scope: 'plays', kind: 'skill', text })
  const [near, proven] = [
    await skill('Restart the stuck deploy by hand'),
    await skill('For a stuck deploy, drain the queue'),
  ]
  const memory = await openWith([rerankPlaybooks()])
  const before = (await memory.recall(query)).hits

  for (const _ of [1, 2, 3]) {
    await plain.feedback({ id: near.id, helpful: false })
    await plain.feedback({ id: proven.id, helpful: true })
  }
  const after = (await memory.recall(query)).hits

  expect([before, after].map((hits) => hits.map(({ id }) => id))).toEqual([
    [near.id, proven.id],
    [proven.id, near.id],
  ])
  expect(after.map(({ why }) => Math.sign(why.parts.feedback))).toEqual([1, -1])
})

describe('mapReduce', async () => {
  const turns = Array.from({ length: 30 }, (_, n) => ({
    speaker: 'Ana',
    text: n % 10 === 4 ? `Outage ${n}` : `Calm day ${n}`,
  }))
  const { ids } = await plain.capture({ scope: 'many', session: 's', turns })
  const question = { scope: 'many', query: 'What broke?' }
  /** Notes the outages of a batch, and merges notes by joining their citations. */
  const reader = () =>
    scriptedModel(({ prompt }) => {
      const cited = [...prompt.matchAll(/n="(\d+)"[^>]*>\nOutage|\[(\d+)\]/g)].map(
        ([, mapped, merged]) => `[${mapped ?? merged}]`,
      )
      return cited.length > 0 ? `${'Outages '.repeat(25)}${cited.join('')}[999]` : 'NOTHING_RELEVANT'
    })

  test('reads every memory in batches, merges the notes in rounds, and keeps their sources', async () => {
    const llm = reader()
    const memory = await openWith([mapReduce({ batchLength: 450 })], llm)

    const digest = await memory.request('digest', question)

    expect(digest).toMatchObject({
      read: 30,
      text: expect.stringMatching(/ \[1\]\[2\]\[3\]$/),
      sources: [ids[4], ids[14], ids[24]],
    })
    expect(llm.requests.filter(({ system }) => system.startsWith('Merge'))).toHaveLength(2)
  })

  test('spends nothing on more memories than its limit, and sends no local scope away', async () => {
    const llm = reader()
    const memory = await openWith([mapReduce()], llm)

    await expect(memory.request('digest', { ...question, limit: 29 })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
    await plain.configure({ scope: 'many', local: true })
    await expect(memory.request('digest', question)).rejects.toThrow(/policy/)
    expect(llm.requests).toEqual([])
  })
})
