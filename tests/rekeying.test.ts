import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createBus } from '@cairn/core'
import { hashingEmbedder } from '@cairn/llm/testing'
import { openMemory } from '@cairn/sdk'
import { openStore } from '@cairn/store'
import { describe, expect, test } from 'vitest'
import { databaseUrl, open, runProgram, serverDatabase, tempDir, withSql } from './support/index.js'
import { answers, dumpOf, fill, newKey, turnsOf, words, wordsIn } from './support/secrets.js'

const embedder = hashingEmbedder()
const scope = 'acme/web'
const session = words.session
/** More than one page of each table. */
const TURNS = 560

/** Makes a call that is cancelled after its first page, and says whether there was one left to do. */
async function onePage(call) {
  const stop = new AbortController()
  return call({ signal: stop.signal, onProgress: () => stop.abort() }).then(
    () => false,
    (error) => (error.code === 'CANCELLED' ? true : Promise.reject(error)),
  )
}

describe.skipIf(!databaseUrl)('on a server', () => {
  test('at each step of encrypting and of a rotation, another replica reads and writes as one in the clear does', async () => {
    const [url, encryption] = [await serverDatabase(), { key: newKey() }]
    const twin = await open({ url: await serverDatabase(), embedder })
    const before = await open({ url, embedder })
    await fill(twin, scope, TURNS)
    await fill(before, scope, TURNS)
    await before.close()
    const [admin, replica] = [await open({ url, embedder, encryption }), await open({ url, embedder, encryption })]
    expect(await answers(replica, scope)).toEqual(await answers(twin, scope))

    let step = 0
    async function compare() {
      step += 1
      for (const memory of [twin, replica]) {
        // The erased turn, an old one, and a new one.
        const turns = [...turnsOf(1, 3), ...turnsOf(1, TURNS - 1), ...turnsOf(1, TURNS + step)]
        expect(await memory.capture({ scope, session, turns })).toMatchObject({ added: 1, skipped: 2 })
        await memory.remember({ scope, text: 'The violin is tuned weekly' })
        await memory.remember({ scope, key: 'step', text: `The garden has ${step} beds` })
        const { hits } = await memory.recall({ scope, query: `item${step + 20}`, limit: 1 })
        await memory.erase({ id: hits[0].id })
        await memory.settle()
      }
      expect(await answers(replica, scope), `step ${step}`).toEqual(await answers(twin, scope))
      expect(await replica.verify(), `step ${step}`).toMatchObject({ ok: true, problems: [] })
    }

    while (await onePage((how) => admin.encrypt({}, how))) await compare()
    expect(step).toBeGreaterThan(4)
    expect(wordsIn(await dumpOf(url))).toEqual([])
    const statistics = await withSql(url, (sql) => sql(`select s::text from pg_stats s where schemaname = 'cairn'`))
    expect(wordsIn(JSON.stringify(statistics))).toEqual([])

    const [{ old }] = await withSql(url, (sql) => sql(`select key ->> 'id' as old from cairn.tenants`))
    await onePage((how) => admin.rekey({ key: 'tenant', tenant: 'acme' }, how))
    expect(await admin.encryption()).toMatchObject({ unfinished: 1 })
    while (await onePage((how) => admin.encrypt({}, how))) await compare()
    await compare()
    expect(await dumpOf(url)).not.toContain(old)
  })

  test('a replica that started before, with no key, gets an error and writes nothing in the clear', async () => {
    const url = await serverDatabase()
    const calls = [
      (memory) => memory.remember({ scope, text: words.text }),
      (memory) => memory.remember({ scope: 'newcomer', text: words.text }),
      (memory) => memory.recall({ scope, query: 'item7' }),
      (memory) => memory.list({ scope, speaker: 'Ana' }),
      (memory) => memory.backup({ path: join(tempDir(), 'backup') }),
    ]
    const replicas = []
    for (const _ of calls) replicas.push(await open({ url, embedder: 'none', worker: false }))
    await fill(replicas[0], scope)
    for (const replica of replicas) await replica.recall({ scope, query: 'item7' })

    await (await open({ url, embedder: 'none', encryption: { key: newKey() } })).encrypt()

    for (const [index, call] of calls.entries()) {
      await expect(call(replicas[index]), String(call)).rejects.toMatchObject({ code: 'MASTER_KEY_MISSING' })
    }
    expect(wordsIn(await dumpOf(url))).toEqual([])
  })

  test('keys change under writers and readers, none of whom fails, and the old master key is then useless', async () => {
    const [url, first, second, keyFile] = [await serverDatabase(), newKey(), newKey(), join(tempDir(), 'keys')]
    writeFileSync(keyFile, first)
    const options = { url, embedder: 'none', encryption: { keyFile } }
    const [admin, writer, reader] = [await open(options), await open(options), await open(options)]
    await fill(admin, scope, 60)
    const expected = await answers(reader, scope)
    await expect(admin.rekey({ key: 'master' })).rejects.toMatchObject({ code: 'INVALID_CONFIG' })

    let [busy, written, read] = [true, 0, 0]
    const writing = async () => {
      for (; busy; written++) {
        await writer.capture({ scope: 'acme/busy', session, turns: turnsOf(2, written) })
        await writer.remember({ scope: `tenant${written % 9}`, text: `${words.text} ${written}` })
      }
    }
    const reading = async () => {
      for (; busy; read++) expect(await answers(reader, scope)).toEqual(expected)
    }
    const rotating = async () => {
      while (written < 3 || read < 3) await admin.rekey({ key: 'tenant' })
      writeFileSync(keyFile, `${second}\n${first}\n`)
      await admin.rekey({ key: 'master' })
      await admin.rekey({ key: 'tenant', tenant: 'acme' })
    }
    const stop = () => {
      busy = false
    }
    await Promise.all([writing(), reading(), rotating().finally(stop)])

    await expect(openMemory({ ...options, encryption: { key: first } })).rejects.toMatchObject({
      code: 'MASTER_KEY_WRONG',
    })
    const later = await open({ ...options, encryption: { key: second } })
    expect(await later.encryption()).toMatchObject({ unfinished: 0, masterKeys: [expect.any(String)] })
    expect(await later.stats({ scope: 'acme/busy' })).toMatchObject({ memories: written + 1 })
    expect(await later.verify()).toMatchObject({ ok: true })
    expect(await answers(later, scope)).toEqual(expected)
  })

  test('encrypting that is killed leaves all readable, and the hourly routine finishes it', async () => {
    const [url, encryption] = [await serverDatabase(), { key: newKey() }]
    const before = await open({ url, embedder: 'none' })
    await fill(before, scope, 60)
    const expected = await answers(before, scope)
    const program = await runProgram(
      `const memory = await openMemory(args)
      let pages = 0
      await memory.encrypt({}, { onProgress: () => ++pages === 4 && process.kill(process.pid, 'SIGKILL') })`,
      { url, embedder: 'none', encryption },
    )
    expect(await program.exited).toBe(null)

    const memory = await open({ url, embedder: 'none', encryption })
    expect(await memory.encryption()).toMatchObject({ encrypted: true, unfinished: 1 })
    expect(await answers(memory, scope)).toEqual(expected)
    const store = await openStore({ url, encryption })
    const bus = createBus()
    store.install(bus)
    await bus.request('store.resumeEncrypting', {}).finally(store.close)

    expect(await memory.encryption()).toMatchObject({ unfinished: 0 })
    expect(await answers(memory, scope)).toEqual(expected)
    expect(wordsIn(await dumpOf(url))).toEqual([])
  })
})
