import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { hashingEmbedder, scriptedModel } from '@cairn/llm/testing'
import { afterEach, expect, test, vi } from 'vitest'
import { dumpOf, openOnBus } from './support/erasure.js'
import { backends, open, tempDir } from './support/index.js'
import { newKey } from './support/secrets.js'

const DAY_MS = 86_400_000
const backend = backends.at(-1)

afterEach(() => void vi.useRealTimers())

/** A file of claims, each with no key, in the form of a mem0 export. */
function claimsFile(...texts) {
  const path = join(tempDir(), 'claims.json')
  writeFileSync(path, JSON.stringify(texts.map((memory) => ({ memory }))))
  return path
}

test('an erased turn takes what reflection drew from it, and is in no result, event, cache or table', async () => {
  const scope = 'vault'
  const drawn = {
    ...{ kind: 'fact', text: 'The safe opens with ZEBRA-41', quotes: [{ n: 1, words: 'the code is ZEBRA-41' }] },
    ...{ subject: 'Safe', predicate: 'opens with', object: 'ZEBRA-41' },
  }
  const llm = scriptedModel(({ prompt, schema }) => {
    if (schema) return { claims: prompt.includes('ZEBRA') ? [drawn] : [], pairs: [] }
    return `${prompt.includes('ZEBRA') ? 'ZEBRA-41' : 'A kettle'} [1]`
  })
  const url = await backend.url()
  const memory = await open({ url, embedder: hashingEmbedder(), reranker: 'none', llm })
  const turns = ['the code is ZEBRA-41', 'the code for the kettle is lost'].map((text) => ({ speaker: 'Ana', text }))
  const { ids } = await memory.capture({ scope, session: 's', turns })
  const [claim] = (await memory.reflect({ scope })).proposed
  if (claim.status === 'candidate') await memory.review({ id: claim.id, verdict: 'approve' })
  await memory.settle()
  const entities = (await memory.entities({ scope })).items.map(({ id }) => id)
  const askKettle = () => memory.ask({ scope, query: 'kettle', kind: 'turn', limit: 1 })
  expect((await memory.ask({ scope, query: 'What is the code?' })).text).toContain('ZEBRA-41')
  await askKettle()
  const asked = llm.requests.length
  await askKettle()
  expect(llm.requests).toHaveLength(asked)
  const { cursor } = await memory.events({ wait: 0 })

  const erased = await memory.erase({ id: ids[0] })

  expect(entities).toHaveLength(2)
  expect(erased.ids.toSorted()).toEqual([ids[0], claim.id, ...entities].sort())
  const feed = await memory.events({ cursor, wait: 0 })
  const heard = feed.items.flatMap(({ entries }) => entries).filter(({ type }) => type === 'erased')
  expect(heard.map((entry) => entry.memory).sort()).toEqual(erased.ids.toSorted())
  await askKettle()
  expect(llm.requests).toHaveLength(asked + 1)
  const results = [
    feed,
    await memory.reflect({ scope, again: true }),
    await memory.recall({ scope, query: 'code' }),
    await memory.recall({ scope, query: 'code', knownAt: claim.recordedAt }),
    await memory.ask({ scope, query: 'What is the code?' }),
    await memory.context({ scope, maxTokens: 1000 }),
    await memory.timeline({ scope }),
    await memory.audit({ scope }),
  ]
  expect(JSON.stringify(results)).toContain('kettle')
  expect(JSON.stringify(results)).not.toMatch(/zebra/i)
  expect(await memory.verify()).toMatchObject({ ok: true })
  await memory.close()
  const everything = await dumpOf(url)
  expect(everything).toContain('kettle')
  expect(everything).not.toMatch(/zebra/i)
  for (const id of erased.ids) expect(everything).not.toMatch(new RegExp(`^cairn.(usage|links) .*${id}`, 'm'))
})

test('under encryption, what was imported and erased stays so through a change of keys, time and a restore', async () => {
  const scope = 'sealed'
  const url = await backend.url()
  const memory = await openOnBus(url, undefined, { key: newKey() })
  const turns = join(tempDir(), 'turns.jsonl')
  writeFileSync(turns, JSON.stringify({ id: 't', session: 's', speaker: 'Ana', text: 'a zebra' }))
  const reimport = () => memory.import({ paths: [turns, claimsFile('Zebras are striped', 'Kettles boil')], scope })
  const texts = async () => (await memory.list({ scope })).items.map(({ text }) => text)
  expect(await reimport()).toMatchObject({ added: 3 })
  const own = { scope, text: 'Her own zebra', private: true }
  await memory.request('remember', own, { principal: { id: 'user:ana' } })
  const { path } = await memory.backup()
  const erasing = { scope, person: ['zebra', 'zebras'], requestId: 'erase-once' }
  const erased = await memory.erase(erasing)
  const forget = { id: (await memory.remember({ scope, text: 'Tea' })).id, requestId: 'forget-once' }
  await memory.forget(forget)
  const outcome = () => memory.request('ledger.outcome', { tenant: scope, requestId: forget.requestId })

  await memory.rekey({ key: 'tenant', tenant: scope })
  await memory.request('store.trimReceipts', {})
  expect(await outcome()).toMatchObject({ ids: [forget.id] })
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 31 * DAY_MS })
  await memory.request('store.trimReceipts', {})
  vi.useRealTimers()

  expect(erased.count).toBe(3)
  expect(await outcome()).toBeUndefined()
  expect(await memory.erase(erasing)).toEqual(erased)
  expect(await reimport()).toMatchObject({ added: 0, skipped: 3 })
  expect(await memory.restore({ path })).toMatchObject({ erasedAgain: 3 })
  expect(await reimport()).toMatchObject({ added: 0, skipped: 3 })
  expect(await texts()).toEqual(['Kettles boil'])
  expect(await memory.verify()).toMatchObject({ ok: true })
  await memory.close()
  expect(await dumpOf(url)).not.toContain('import-')
})
