import { CairnError } from '@cairn/core'
import { hashingEmbedder, modelAvailable } from '@cairn/llm/testing'
import { describe, expect, test, vi } from 'vitest'
import { backends, open } from './support/index.js'

const hasModel = await modelAvailable('embedder')
const turns = (count, word = 'turn') =>
  Array.from({ length: count }, (_, n) => ({ speaker: 'Ana', text: `${word} t${n}x` }))
const reasons = ({ degraded }) => degraded.map(({ reason }) => reason)

/** An embedder that passes each call through `before`. */
function watched(before, options) {
  const { id, embed } = hashingEmbedder(options)
  return { id, embed: (texts, how) => Promise.resolve(before(texts, how)).then(() => embed(texts, how)) }
}

describe.each(backends)('$name', (backend) => {
  test.skipIf(!hasModel)('what was just remembered is found by meaning alone', async () => {
    const memory = await open({ url: await backend.url(), worker: false })
    await memory.remember({ scope: 'ana', text: 'The build server runs Debian' })
    await memory.remember({ scope: 'ana', kind: 'preference', text: 'Ana is allergic to peanuts' })
    await memory.remember({ scope: 'ana', text: 'Standups begin at nine' })

    const { hits, degraded } = await memory.recall({ scope: 'ana', query: 'what should she not eat?' })

    expect(hits[0]).toMatchObject({ text: 'Ana is allergic to peanuts', why: { terms: [] } })
    expect(degraded).toEqual([])
  })

  test('a write does not wait for the model, and closing leaves its job queued', async () => {
    const url = await backend.url()
    const asked = vi.fn((_, { signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject)))
    const first = await open({ url, embedder: watched(asked) })

    await first.remember({ text: 'kept' })
    await vi.waitFor(() => expect(asked).toHaveBeenCalled(), 30_000)
    await first.close()

    const second = await open({ url, embedder: hashingEmbedder(), worker: false })
    expect((await second.stats()).jobs).toEqual({ queued: 1, failed: 0 })
    expect(await second.settle()).toEqual({ queued: 0, failed: 0 })
    expect((await second.stats()).embedders).toMatchObject([{ embedded: 1, pending: 0 }])
  })

  test('with no model to be had, recall works by keyword and says so', async () => {
    const missing = () => Promise.reject(new CairnError('MODEL_UNAVAILABLE', 'No model.', 'Get one.'))
    const memory = await open({ url: await backend.url(), embedder: watched(missing) })
    await memory.remember({ text: 'The kettle is in the shed' })

    const result = await memory.recall({ query: 'kettle' })

    expect(result.hits).toHaveLength(1)
    expect(reasons(result)).toEqual(['unavailable'])
    expect(await memory.settle()).toEqual({ queued: 1, failed: 0 })
  })

  test('a backlog shows, and does not keep a new note from being embedded', async () => {
    const memory = await open({ url: await backend.url(), embedder: hashingEmbedder(), worker: false })
    await memory.capture({ session: 's', turns: turns(300) })
    await memory.remember({ text: 'a short note' })

    expect(reasons(await memory.recall({ query: 'note' }))).toEqual(['pending'])
    expect((await memory.stats()).embedders).toMatchObject([{ embedded: 1, pending: 300 }])
    await memory.settle()
    expect(reasons(await memory.recall({ query: 'note' }))).toEqual([])
  })

  test('a job that keeps failing is counted, blocks no other, and is tried again by settle', async () => {
    let broken = true
    const embedder = watched((texts) => broken && texts.join().includes('poison') && Promise.reject(new Error('no')))
    const onError = vi.fn()
    const memory = await open({ url: await backend.url(), embedder, worker: false, onError })
    await memory.remember({ text: 'poison' })
    await memory.remember({ text: 'wholesome' })

    expect(await memory.settle()).toEqual({ queued: 0, failed: 1 })
    expect((await memory.stats()).embedders).toMatchObject([{ embedded: 1, pending: 1 }])
    expect(onError).toHaveBeenCalledWith(expect.objectContaining({ code: 'MODEL_FAILED' }))
    broken = false
    expect(await memory.settle()).toEqual({ queued: 0, failed: 0 })
  })

  test.each([384, 64])(
    'another model, of %i dimensions, gets vectors of its own while recall goes on',
    async (dimensions) => {
      const url = await backend.url()
      const query = { query: 'turn t7x', limit: 1 }
      const first = await open({ url, embedder: hashingEmbedder({ id: 'old' }) })
      await first.capture({ session: 's', turns: turns(300) })
      await first.settle()
      const before = await first.recall(query)
      await first.close()

      const second = await open({ url, embedder: hashingEmbedder({ id: 'new', dimensions }), worker: false })
      const during = await second.recall(query)
      await second.settle()
      const after = await second.recall(query)

      expect(during).toMatchObject({ hits: [{ text: 'turn t7x' }], degraded: [{ reason: 'pending' }] })
      expect(during.hits[0].why.ranks).not.toHaveProperty('vector')
      expect(after).toMatchObject({ hits: [{ text: 'turn t7x', why: { ranks: { vector: 1 } } }], degraded: [] })
      const third = await open({ url, embedder: hashingEmbedder({ id: 'old' }), worker: false })
      expect(await third.recall(query)).toEqual(before)
      expect(await second.reembed()).toEqual({ embedder: 'new', dropped: ['old'] })
      expect((await second.stats()).embedders).toEqual([{ id: 'new', primary: true, embedded: 300, pending: 0 }])
    },
  )

  test('leaving the embedder unnamed never replaces the one that the database records', async () => {
    const url = await backend.url()
    await (await open({ url, embedder: hashingEmbedder({ id: 'hosted' }) })).remember({ text: 'a kettle' })

    const memory = await open({ url })
    const { hits, degraded } = await memory.recall({ query: 'kettle' })

    expect(hits).toHaveLength(1)
    expect(degraded).toMatchObject([{ reason: 'unavailable', message: expect.stringContaining('hosted') }])
    await expect(memory.reembed()).rejects.toMatchObject({ code: 'MODEL_UNAVAILABLE' })
    expect((await memory.stats()).embedders).toMatchObject([{ id: 'hosted' }])
  })

  test.skipIf(!hasModel)('eight recalls do not wait behind eight imports', async () => {
    const memory = await open({ url: await backend.url() })
    await memory.remember({ scope: 'reader', text: 'The spare key is with the neighbour' })
    await memory.settle()
    const eight = Array.from({ length: 8 }, (_, n) => n)
    const long = 'we went over the plan for the move once more, from the van to the last box, and then again '.repeat(2)

    const imports = eight.map((n) => memory.capture({ scope: `import${n}`, session: 's', turns: turns(40, long) }))
    await imports[0]
    const recalls = await Promise.all(eight.map(() => memory.recall({ scope: 'reader', query: 'how do I get in?' })))
    await Promise.all(imports)
    const [whenRecalled] = (await memory.stats()).embedders

    expect(recalls.map(({ hits, degraded }) => [hits.length, degraded])).toEqual(eight.map(() => [1, []]))
    expect(whenRecalled.pending).toBeGreaterThan(0)
    await memory.settle()
    expect((await memory.stats()).embedders).toMatchObject([{ embedded: 321, pending: 0 }])
  })
})
