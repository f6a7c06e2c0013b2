import { writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { hashingEmbedder } from '@cairn/llm/testing'
import { type Cairn, verifyFile } from '@cairn/sdk'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { anyHistory, play, stateOf } from './support/histories.js'
import { backends, openForFile, tempDir } from './support/index.js'

// With DATABASE_URL the copy is on the server, so this is also the way from embedded to a server.
let original: Cairn
let copy: Cairn
const folder = tempDir()

beforeAll(async () => {
  const options = { embedder: hashingEmbedder(), worker: false }
  original = await openForFile({ ...options, url: await backends[0].url() })
  copy = await openForFile({ ...options, url: await backends.at(-1).url() })
})

async function exported(tenant, ...texts) {
  for (const text of texts) await original.remember({ scope: tenant, text })
  const path = join(folder, `${tenant}.jsonl`)
  await original.export({ path, tenant })
  return path
}

test('after any history, rebuilding, and importing an export, both give the live state', async () => {
  let runs = 0

  await fc.assert(
    fc.asyncProperty(anyHistory, async (history) => {
      const tenant = `t${runs++}`
      const midway = await play(original, tenant, history)
      const live = await stateOf(original, tenant, midway)
      const path = await exported(tenant)
      expect((await original.verify({ tenant })).problems).toEqual([])

      await original.rebuild({ tenant })
      expect(await copy.import({ paths: path })).toEqual({ added: live.heads.items[0].seq, skipped: 0, problems: [] })
      expect(await stateOf(copy, tenant, midway)).toEqual(live)
      await copy.rebuild({ tenant })

      for (const memory of [original, copy]) {
        expect(await stateOf(memory, tenant, midway)).toEqual(live)
        expect((await memory.verify({ tenant })).problems).toEqual([])
      }
      expect(await verifyFile({ path })).toMatchObject({ ok: true, entries: live.heads.items[0].seq })
    }),
    { seed: 1, numRuns: 8, endOnFailure: true },
  )
}, 600_000)

test('importing a later export adds only what is new, and one that has parted is refused', async () => {
  await copy.import({ paths: await exported('grows', 'one') })

  expect(await copy.import({ paths: await exported('grows', 'two') })).toEqual({ added: 1, skipped: 1, problems: [] })

  await copy.remember({ scope: 'grows', text: 'here' })
  await copy.remember({ scope: 'namesake', text: 'here' })
  const paths = [await exported('grows', 'there'), await exported('namesake', 'there')]
  expect(await copy.import({ paths })).toMatchObject({
    added: 0,
    problems: [{ code: 'CHAIN_CONFLICT' }, { code: 'CHAIN_CONFLICT' }],
  })
})

test.each([
  ['edited', (text) => text.replace('second', 'edited'), { problems: [{ code: 'BODY_ALTERED', seq: 2 }] }],
  ['renamed', (text) => text.replace('"name":"', '"name":"x'), { problems: [{ code: 'TENANT_RENAMED' }] }],
  ['thinned', (text) => text.split('\n').toSpliced(3, 1).join('\n'), { code: 'FILE_DAMAGED' }],
  ['cut', (text) => text.split('\n').slice(0, 4).join('\n'), { code: 'FILE_DAMAGED' }],
])('an export that was %s neither verifies nor imports', async (tenant, spoil, expected) => {
  const path = await exported(tenant, 'first', 'second', 'third')
  writeFileSync(path, spoil(await readFile(path, 'utf8')))

  expect(await verifyFile({ path }).catch((error) => error)).toMatchObject(expected)
  const { added, problems } = await copy.import({ paths: path })
  expect([added, problems[0].code]).toEqual([0, 'FILE_DAMAGED'])
})

test('an export that an editor saved again still verifies', async () => {
  const path = await exported('saved', 'naïve')
  writeFileSync(path, `\ufeff${(await readFile(path, 'utf8')).replaceAll('\n', '\r\n')}\r\n`, 'utf16le')

  expect(await verifyFile({ path })).toMatchObject({ ok: true, entries: 1, proof: 'unsigned' })
})

test('explain leads from a claim to the words that were said, and names who let each in', async () => {
  const scope = 'explained'
  const turns = ['I avoid peanuts', 'and shellfish'].map((text) => ({ speaker: 'Ana', text }))
  const { ids } = await original.capture({ scope, session: 's', turns })
  const fact = await original.remember({ scope, text: 'Ana has allergies', sources: ids })
  const advice = await original.request(
    'propose',
    { scope, text: 'Ask first', sources: [fact.id, ids[0]] },
    { principal: { id: 'bot', agent: true } },
  )
  expect((await original.explain({ id: advice.id })).items[0]).not.toHaveProperty('admitted')
  await original.request('review', { id: advice.id, verdict: 'approve' }, { principal: { id: 'bo' } })

  expect(await original.explain({ id: advice.id })).toMatchObject({
    items: [
      { text: 'Ask first', depth: 0, author: 'bot', trust: 'reviewed', admitted: { by: 'bo', seq: 5 } },
      { text: 'Ana has allergies', depth: 1, admitted: { by: 'local', rule: 'stated-by-caller' } },
      { text: 'I avoid peanuts', depth: 1, speaker: 'Ana', trust: 'recorded' },
      { text: 'and shellfish', depth: 2 },
    ],
  })
})

test('erasing takes every version or a whole scope, after a preview, and never goes by default', async () => {
  const [first] = await Promise.all(
    ['Porto', 'Lisbon'].map((text) => original.remember({ scope: 'gone/a', key: 'home', text })),
  )
  await Promise.all(['gone/a', 'gone/b'].map((scope) => original.remember({ scope, text: 'a note' })))

  expect(await original.erase({ scope: 'gone/**', dryRun: true })).toMatchObject({ erased: false, count: 4 })
  expect(await original.erase({ id: first.id })).toMatchObject({ erased: true, count: 2 })
  expect(await original.erase({ scope: 'gone/a' })).toMatchObject({ erased: true, count: 1 })

  expect((await original.list({ scope: 'gone/**' })).items).toMatchObject([{ scope: 'gone/b' }])
  await expect(original.erase({})).rejects.toMatchObject({ code: 'INVALID_INPUT' })
  await expect(original.erase({ scope: '' })).rejects.toMatchObject({ code: 'INVALID_SCOPE' })
  await expect(original.erase({ scope: 'gone/c' })).rejects.toMatchObject({ code: 'NOT_FOUND' })
})
