import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { hashingEmbedder } from '@cairn/llm/testing'
import { doctor, openMemory, verifyFile } from '@cairn/sdk'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { secretColumns } from '../packages/store/src/encryption/columns.js'
import { clearColumns } from './support/clear-columns.js'
import { newUser } from './support/home.js'
import { databaseUrl, open, openForFile, serverDatabase, tempDir, withSql } from './support/index.js'
import { answers, dumpOf, filesOf, fill, newKey, turnsOf, words, wordsIn } from './support/secrets.js'

const embedder = hashingEmbedder()
const everyWord = Object.values(words)

describe.skipIf(!databaseUrl)('a database that is encrypted from its first write', () => {
  const encryption = { key: newKey() }
  let url: string
  let memory: Awaited<ReturnType<typeof openMemory>>
  let clear: typeof memory
  let clearUrl: string
  const sql = (text, values?) => withSql(url, (run) => run(text, values))
  const chainOf = async (tenant) => (await memory.heads({ tenant })).items[0].chain

  beforeAll(async () => {
    url = await serverDatabase()
    clearUrl = await serverDatabase()
    memory = await openForFile({ url, embedder, encryption })
    clear = await openForFile({ url: clearUrl, embedder })
    for (const each of [memory, clear]) await fill(each, 'acme/web', 300)
  })

  test('its dump holds no remembered word and no key, where one in the clear holds every word', async () => {
    // What is asked must not be kept either, in the audit log or anywhere else.
    await answers(memory, 'acme/web')
    await memory.context({ scope: 'acme/web', query: words.text })
    await expect(memory.neighbors({ scope: 'acme/web', of: words.object + words.text })).rejects.toThrow()
    const { items } = await memory.audit({ scope: 'acme' })
    expect(items.map(({ operation }) => operation)).toEqual(expect.arrayContaining(['recall', 'link', 'erase']))
    const events = await memory.events({ cursor: '0' })
    expect(events.items).toHaveLength(1)
    expect(wordsIn(JSON.stringify(events))).toEqual([])

    expect(wordsIn(await dumpOf(clearUrl))).toEqual(everyWord)
    const dump = await dumpOf(url)
    expect(wordsIn(dump)).toEqual([])
    expect(dump.match(/kettle|violin/g)).toBeNull()
    expect(dump).not.toContain(encryption.key.slice(0, 20))
  })

  test('every column that can hold text is under the key, or is listed with what it holds instead', async () => {
    const columns = await sql(`
      select table_name || '.' || column_name as name from information_schema.columns
      where table_schema = 'cairn' and udt_name !~ '^(int|float|bool|timestamp)' and column_name <> 'tenant'`)
    const secret = Object.entries(secretColumns).flatMap(([table, { sealed = [], hashed = [] }]) =>
      [...sealed, ...hashed].map((column) => `${table}.${column}`),
    )
    const listed = Object.values(clearColumns).flatMap((names) => names.trim().split(/\s+/))

    expect(columns.map(({ name }) => name).sort()).toEqual([...secret, ...listed].sort())
  })

  test('nothing in it can confirm a guess: every fingerprint, salt and digest is under the key', async () => {
    const columns = await sql(`
      select table_name, column_name from information_schema.columns
      where table_schema = 'cairn' and column_name ~ '_print$|^(salt|digest|term)$'`)
    const [{ id }] = await sql(`select key ->> 'id' as id from cairn.tenants where name = 'acme'`)
    expect(columns.length).toBeGreaterThan(5)
    for (const { table_name, column_name } of columns) {
      const bare = await sql(`select from cairn.${table_name} where strpos(${column_name}, $1) = 0`, [`${id}:`])
      expect(bare, `${table_name}.${column_name}`).toEqual([])
    }
  })

  test('recall by term and by vector, and every filter, give the hits and scores that they give in the clear', async () => {
    const expected = await answers(clear, 'acme/web')
    expect(expected.every(({ hits }) => hits.length > 0)).toBe(true)
    expect(await answers(memory, 'acme/web')).toEqual(expected)
  })

  test('retries, moves, erasures, rebuild and export work', async () => {
    const scope = 'works/a'
    const { claim } = await fill(memory, scope)
    const again = { scope, session: words.session, turns: turnsOf(12) }
    await memory.remember({ scope, text: 'The violin is tuned weekly', requestId: 'request-1' })
    await expect(memory.remember({ scope, text: 'x', requestId: 'request-1' })).rejects.toMatchObject({
      code: 'REQUEST_ID_REUSED',
    })
    const before = await answers(memory, scope)

    await memory.rebuild({ tenant: 'works' })
    await memory.settle()
    expect(await answers(memory, scope)).toEqual(before)
    expect(await memory.capture(again)).toMatchObject({ added: 0, skipped: 12 })
    await memory.move({ from: scope, to: 'works/b' })
    expect(await answers(memory, 'works/b')).toEqual(before)
    expect(JSON.stringify(await memory.history({ id: claim.id }))).toContain(words.earlier)
    const path = join(tempDir(), 'works.jsonl')
    await memory.export({ path, scope: 'works/b' })
    expect(readFileSync(path, 'utf8')).toContain(words.title)
    expect(await memory.verify()).toMatchObject({ ok: true })
    expect(wordsIn(await dumpOf(url))).toEqual([])
  })

  test('reflection revises a belief, and a person is erased with a receipt, with no word left in the clear', async () => {
    const scope = 'beliefs'
    const homes = [words.subject, words.alias]
    for (const [index, home] of homes.entries()) {
      const turn = { speaker: words.speaker, text: `I live in ${home}.`, at: `202${index}-01-01T00:00:00Z` }
      await memory.capture({ scope, session: words.session, turns: [turn] })
      const { proposed } = await memory.reflect({ scope })
      expect(proposed).toMatchObject([{ subject: words.speaker, object: home }])
      if (proposed[0].status === 'candidate') await memory.review({ id: proposed[0].id, verdict: 'approve' })
    }
    await memory.settle()
    expect((await memory.list({ scope, status: 'superseded' })).items).toMatchObject([{ object: homes[0] }])
    expect(wordsIn(await dumpOf(url))).toEqual([])

    const { receipt } = await memory.erase({ scope, person: words.speaker, reason: words.reason })

    expect(receipt.count).toBeGreaterThanOrEqual(4)
    expect((await memory.list({ scope })).items).toEqual([])
    expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true })
    expect(wordsIn(JSON.stringify(receipt) + (await dumpOf(url)))).toEqual([])
  })

  test('a missing, wrong or malformed key is a coded error that does not quote it', async () => {
    const other = newKey()
    const cases = [
      [undefined, 'MASTER_KEY_MISSING'],
      [{ key: other }, 'MASTER_KEY_WRONG'],
      [{ key: undefined }, 'MASTER_KEY_MISSING'],
      [{ key: other.slice(0, 30) }, 'INVALID_CONFIG'],
      [{ keyFile: other }, 'MASTER_KEY_MISSING'],
    ]
    for (const [given, code] of cases) {
      const error = await openMemory({ url, embedder, encryption: given }).catch((thrown) => thrown)
      expect(error).toMatchObject({ code })
      expect(JSON.stringify(error) + error.stack).not.toContain(other.slice(0, 20))
    }
  })

  test('a client of a Cairn server is not left to think that its own key encrypts anything', async () => {
    const server = createServer().listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    const opening = openMemory({ url: `http://127.0.0.1:${server.address().port}`, encryption })
    await expect(opening).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
  })

  test('a backup is encrypted with the master key, which alone restores it', async () => {
    const path = join(tempDir(), 'backup')
    expect(await memory.backup({ path })).toMatchObject({ encrypted: true })
    expect(readFileSync(path, 'latin1')).toMatch(/^age-encryption/)
    await expect(clear.restore({ path })).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
    expect(await verifyFile({ path }, { encryption })).toMatchObject({ ok: true })

    const elsewhere = await serverDatabase()
    const restored = await open({ url: elsewhere, embedder, encryption: { key: `${newKey()},${encryption.key}` } })
    await restored.restore({ path })
    expect(await answers(restored, 'acme/web')).toEqual(await answers(clear, 'acme/web'))
    const erased = { scope: 'acme/web', session: words.session, turns: turnsOf(1, 3) }
    expect(await restored.capture(erased)).toMatchObject({ added: 0 })
    expect(await restored.verify()).toMatchObject({ ok: true })
    expect(wordsIn(await dumpOf(elsewhere))).toEqual([])
  })

  test("another tenant's row does not decrypt, even with that tenant's key copied too", async () => {
    const mine = await memory.remember({ scope: 'mine', text: 'nothing much' })
    const theirs = await memory.remember({ scope: 'theirs', text: words.text })
    const copy = 'update cairn.memories set content = (select content from cairn.memories where id = $2) where id = $1'
    await sql(copy, [mine.id, theirs.id])
    await expect(memory.get({ id: mine.id })).rejects.toMatchObject({ code: 'DATABASE_DAMAGED' })
    expect((await memory.verify({ tenant: 'mine' })).problems).toMatchObject([{ code: 'MEMORY_ALTERED' }])

    await sql(`update cairn.tenants set (key, key_epoch) = (select key, key_epoch from cairn.tenants where name = 'theirs')
      where name = 'mine'`)
    await expect(memory.get({ id: mine.id })).rejects.toMatchObject({ code: 'DATABASE_DAMAGED' })
  })

  test.each([
    [
      'BODY_ALTERED',
      `update cairn.entries set body = overlay(body placing '....' from 40) where tenant = $1 and seq = 1`,
    ],
    ['MEMORY_ALTERED', `update cairn.memories set speaker = '1:Ana' where tenant = $1 and born = 2`],
    ['MEMORY_ALTERED', `update cairn.memories set facets = '{}' where tenant = $1 and born = 2`],
    ['ERASURE_UNDONE', 'delete from cairn.erasures where tenant = $1'],
    ['SCOPE_ALTERED', `update cairn.scopes set settings = '1:{}' where tenant = $1`],
  ])('verify finds %s under the encryption (%#)', async (code, tampering) => {
    const tenant = `t${newKey().replace(/\W/g, '')}`
    await fill(memory, tenant, 4)
    await sql(tampering, [await chainOf(tenant)])
    expect((await memory.verify({ tenant })).problems[0]).toMatchObject({ code })
  })

  test('doctor warns of a key that is given to a database in the clear', async () => {
    const { checks } = await doctor({ url: clearUrl, embedder, encryption })
    expect(checks.find(({ name }) => name === 'encryption')).toMatchObject({ status: 'warning' })
  })
})

test('a folder is encrypted through an owner that had no key, and then none of its files holds a word', async () => {
  const user = newUser({ CAIRN_EMBEDDER: 'none' })
  const folder = join(user.home, 'db')
  const cairn = (args, env?) => user.cairn([...args, '--url', folder, '--json'], { env })
  onTestFinished(() => cairn(['stop']))
  await cairn(['stats'])
  const keyless = await open({ url: folder, embedder })
  await fill(keyless, 'acme')
  expect(wordsIn(filesOf(folder))).toEqual(everyWord)

  const key = newKey()
  // As Notepad saves it, and named by a path that means nothing where the owner runs.
  writeFileSync(join(user.home, 'master.key'), `\ufeff${key}\r\n`)
  const withKey = { CAIRN_MASTER_KEY_FILE: 'master.key' }
  expect(JSON.parse((await cairn(['encrypt', '--yes'], withKey)).stdout)).toMatchObject({
    encrypted: true,
    unfinished: 0,
  })
  await cairn(['remember', `Later, ${words.text}`, '--scope', 'acme'], withKey)
  await cairn(['backup'], withKey)

  const files = filesOf(folder)
  expect(wordsIn(files)).toEqual([])
  expect(files).not.toContain(key.slice(0, 20))
  await expect(keyless.list({ scope: 'acme' })).rejects.toMatchObject({ code: 'MASTER_KEY_MISSING' })
  await keyless.close()
  const wrong = await cairn(['list', '--scope', 'acme'], { CAIRN_MASTER_KEY: newKey() })
  expect(wrong.stdout + wrong.stderr).toContain('MASTER_KEY_WRONG')
  await cairn(['stop'])
  const { hits } = JSON.parse((await cairn(['recall', 'item7', '--scope', 'acme'], withKey)).stdout)
  expect(hits[0].text).toContain('item7')
})
