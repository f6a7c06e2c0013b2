import { modelAvailable } from '@cairn/llm/testing'
import type { Cairn } from '@cairn/sdk'
import { beforeAll, describe, expect, test } from 'vitest'
import { byMeaning, byWords, sessions, unanswerable } from './recall-set.js'
import { open, openForFile } from './support/index.js'

const [hasEmbedder, hasReranker] = [await modelAvailable('embedder'), await modelAvailable('reranker')]

async function filled(memory) {
  for (const session of sessions) await memory.capture({ scope: 'friends', ...session })
  await memory.settle()
  return memory
}

/** The questions whose answer is not among the first three of the forty turns. */
async function misses(memory, questions, options) {
  const missed = []
  for (const [query, answer] of Object.entries(questions)) {
    const { hits, degraded } = await memory.recall({ scope: 'friends', query, limit: 3, ...options })
    expect(degraded).toEqual([])
    if (!hits.some(({ text }) => text.startsWith(answer))) missed.push(query)
  }
  return missed
}

test('keywords alone answer the questions that share words with the conversation', async () => {
  const memory = await filled(await open({ url: 'memory://', embedder: 'none' }))

  expect(await misses(memory, byWords)).toEqual([])
})

describe.skipIf(!hasEmbedder)('with the local model', () => {
  let memory: Cairn
  beforeAll(async () => {
    memory = await filled(await openForFile({ url: 'memory://' }))
  })

  test('a fast recall also answers those that share none', async () => {
    expect(await misses(memory, { ...byWords, ...byMeaning })).toEqual([])
  })

  test.skipIf(!hasReranker)('a deep recall loses none of them', async () => {
    expect(await misses(memory, { ...byWords, ...byMeaning }, { mode: 'deep' })).toEqual([])
  })

  test('one minScore keeps clear answers and gives nothing where there is none', async () => {
    expect(await misses(memory, byWords, { minScore: 0.3 })).toEqual([])
    for (const query of unanswerable) {
      expect((await memory.recall({ scope: 'friends', query, minScore: 0.3 })).hits).toEqual([])
    }
  })

  test('what was just remembered is found by its meaning', async () => {
    for (const text of ['Ana lives in Porto', 'Ana is allergic to peanuts', 'Ana plays the oboe']) {
      await memory.remember({ scope: 'ana', text })
    }

    const { hits } = await memory.recall({ scope: 'ana', query: 'what should she not eat?' })

    expect(hits[0]).toMatchObject({ text: 'Ana is allergic to peanuts', why: { terms: [], ranks: { vector: 1 } } })
  })

  test('the end of a text of 20,000 tokens is found by keyword and by vector, and is what a context quotes', async () => {
    const log = Array.from(
      { length: 1400 },
      (_, n) => `Shipment ${n} left the northern depot on time and arrived intact.`,
    )
    const { id } = await memory.remember({ scope: 'long', text: `${log.join(' ')} The key is under the mat.` })
    for (const text of ['The front door is painted green', 'The house was built of brick']) {
      await memory.remember({ scope: 'long', text })
    }
    await memory.settle()
    const query = 'keychain hidden beneath a doormat'

    const byKeyword = await memory.recall({ scope: 'long', query: 'mat' })
    const byVector = await memory.recall({ scope: 'long', query })
    const pack = await memory.context({ scope: 'long', query, maxTokens: 300 })

    expect(byKeyword.hits[0]).toMatchObject({ id, why: { ranks: { keyword: 1 } } })
    expect(byVector.hits[0]).toMatchObject({ id, why: { terms: [], ranks: { vector: 1 } } })
    expect(pack.text).toContain('The key is under the mat.')
  })
})
