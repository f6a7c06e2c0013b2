import { heardBy } from '@cairn/core/internal'
import { createAuthenticator } from '@cairn/governance'
import { hashingEmbedder } from '@cairn/llm/testing'
import { describe, expect, test } from 'vitest'
import { backends, open, openForFile, tempDir, withSql } from './support/index.js'
import { actingAs, answerOf } from './support/principals.js'

const code = (name) => ({ code: name })
const texts = (memories) => memories.map(({ text }) => text).sort()

describe.each(backends)('$name', async (backend) => {
  const url = await backend.url()
  const options = { url, embedder: hashingEmbedder(), worker: false, backups: { folder: tempDir() } }
  const memory = await openForFile(options)
  /** Another process on a folder, or another replica on a server. */
  const replica = await openForFile(options)
  const authenticate = createAuthenticator(replica)
  const as = (id, scope, role, limits = {}) => actingAs(memory, id, { scope, role, ...limits })
  const recalled = async (caller, input) => texts((await caller.recall({ query: 'tea', ...input })).hits)

  describe('keys', () => {
    test('a key is shown once, gives its grant on any replica, and stops at once when revoked', async () => {
      const { key, id } = await memory.createKey({ scope: 'keys/web/**', role: 'writer', name: 'bot' })

      const { principal, rateLimit } = await authenticate({ bearer: key })
      expect(principal).toMatchObject({ id: `key:${id}`, grants: [{ scope: 'keys/web', role: 'writer' }] })
      expect(rateLimit).toEqual({ limit: 600, remaining: 599, reset: 60 })
      expect(JSON.stringify([await memory.listKeys(), await memory.audit()])).not.toContain(key.slice(-64))

      await memory.revokeKey({ id })
      await expect(authenticate({ bearer: key })).rejects.toThrow('has been revoked')
      await expect(authenticate({ bearer: `${key.slice(0, -64)}${'0'.repeat(64)}` })).rejects.toThrow('is not valid')
      await expect(authenticate({})).rejects.toMatchObject(code('UNAUTHENTICATED'))
    })

    test('a key expires', async () => {
      const expiresAt = new Date(Date.now() + 1000).toISOString()
      const { key } = await memory.createKey({ scope: 'keys', role: 'reader', expiresAt })

      const why = () => authenticate({ bearer: key, address: '192.0.2.1' }).catch((error) => error.message)
      await expect.poll(why, { timeout: 10_000, interval: 250 }).toBe('The API key has expired.')
    })

    test('replicas count a key together, and a second look costs nothing', async () => {
      const { key } = await memory.createKey({ scope: 'keys', role: 'reader', rateLimit: 5 })
      const doors = [authenticate, createAuthenticator(memory)]

      const answers = await Promise.all([0, 1, 2, 3, 4, 5, 6, 7].map((n) => answerOf(doors[n % 2]({ bearer: key }))))

      expect(answers.flatMap(({ output }) => output?.rateLimit.remaining ?? []).sort()).toEqual([0, 1, 2, 3, 4])
      const refusal = { code: 'RATE_LIMITED', details: { limit: 5, remaining: 0 } }
      expect(answers.flatMap(({ error }) => error ?? [])).toMatchObject([refusal, refusal, refusal])
      await expect(authenticate({ bearer: key }, { count: false })).resolves.toBeDefined()
    })

    test('failures lock out their address on every replica, but no valid key', async () => {
      const { key } = await memory.createKey({ scope: 'keys', role: 'reader' })
      const doors = [replica, memory].map((each) => createAuthenticator(each, { lockout: { attempts: 3 } }))
      const guess = `${key.slice(0, -64)}${'f'.repeat(64)}`
      const codes = []

      for (const n of [0, 1, 2, 3, 4]) {
        codes.push((await answerOf(doors[n % 2]({ bearer: guess, address: `2001:db8::${n}` }))).error.code)
      }

      expect(codes).toEqual([...Array(3).fill('UNAUTHENTICATED'), 'RATE_LIMITED', 'RATE_LIMITED'])
      await expect(doors[0]({ bearer: key, address: '2001:db8::1' })).resolves.toBeDefined()
      await expect(doors[0]({ bearer: guess, address: '2001:db8:1::1' })).rejects.toMatchObject(code('UNAUTHENTICATED'))
    })

    test('an admin gives no more than they hold', async () => {
      const admin = as('user:lead', 'means/web', 'admin')
      await memory.addGrant({ subject: 'team:means/web', scope: 'means', role: 'reader' })
      const expiresAt = '2999-01-01T00:00:00.000Z'
      const expiring = { principal: { ...admin.principal, agent: true, via: { expiresAt } } }
      const reader = { scope: 'means/web', role: 'reader' }

      for (const attempt of [
        () => admin.createKey({ scope: 'means', role: 'reader' }),
        () => admin.createKey({ scope: '**', role: 'reader' }),
        () => admin.createKey({ holder: 'user:lead' }),
        () => admin.createKey({ ...reader, holder: 'user:ana' }),
        () => admin.createKey({ ...reader, rateLimit: 601 }),
        () => memory.request('createKey', { ...reader, expiresAt: '3000-01-01' }, expiring),
        () => admin.addGrant({ subject: 'user:lead', scope: 'means', role: 'reader' }),
        () => admin.addMember({ team: 'means/web', member: 'user:lead' }),
      ]) {
        await expect(attempt()).rejects.toMatchObject(code('FORBIDDEN'))
      }
      expect(await memory.request('createKey', reader, expiring)).toMatchObject({ expiresAt, agent: true })
    })

    test('no principal with grants can ask about a credential, whatever its role', async () => {
      const { principal } = as('user:root', '**', 'admin')

      await expect(
        createAuthenticator({ request: (name, input) => replica.request(name, input, { principal }) })({
          certificate: 'ana',
        }),
      ).rejects.toMatchObject(code('FORBIDDEN'))
    })
  })

  test("users and agents have their own grants and their teams', until those are taken back", async () => {
    await memory.addGrant({ subject: 'user:ana', scope: 'teams/web', role: 'writer' })
    await memory.addGrant({ subject: 'team:teams/ops', scope: 'teams/api', role: 'reviewer' })
    for (const member of ['user:ana', 'agent:ci']) await memory.addMember({ team: 'teams/ops', member })
    const { key } = await memory.createKey({ holder: 'user:ana' })
    const principalOf = async (credentials) => (await authenticate(credentials)).principal
    const [api, web] = [
      { scope: 'teams/api', role: 'reviewer' },
      { scope: 'teams/web', role: 'writer' },
    ]

    expect((await principalOf({ bearer: key })).grants).toEqual([api, web])
    expect(await principalOf({ certificate: 'ana' })).toMatchObject({ id: 'user:ana', grants: [api, web] })
    expect(await principalOf({ certificate: 'agent:ci' })).toMatchObject({ agent: true, grants: [api] })

    await memory.removeMember({ team: 'teams/ops', member: 'user:ana' })
    await memory.revokeGrant({ subject: 'user:ana', scope: 'teams/web' })
    const principal = await principalOf({ bearer: key })
    expect(principal.grants).toEqual([])
    await expect(memory.request('scopes', {}, { principal })).rejects.toMatchObject(code('FORBIDDEN'))
  })

  test('a grant reads what its scope inherits, and changes and counts nothing beyond itself', async () => {
    const scopes = ['tree', 'tree/web', 'tree/web/ana', 'tree/website']
    const [above] = await Promise.all(scopes.map((scope) => memory.remember({ scope, text: `tea in ${scope}` })))
    const ana = as('user:ana', 'tree/web', 'writer')

    expect(await recalled(ana, { scope: 'tree/web/**' })).toEqual(scopes.slice(0, 3).map((scope) => `tea in ${scope}`))
    expect(await ana.get({ id: above.id })).toEqual(above)
    expect((await ana.scopes()).items.map(({ scope }) => scope)).toEqual(scopes.slice(0, 3))
    expect(await ana.stats()).toMatchObject({ memories: 3, tenants: 1, entries: 0, jobs: { queued: 0 } })
    await expect(ana.forget({ id: above.id })).rejects.toMatchObject(code('FORBIDDEN'))
    await expect(ana.list({ scope: 'tree/**' })).rejects.toMatchObject(code('FORBIDDEN'))
  })

  test("a request id is its caller's own", async () => {
    const [ana, bo] = ['ana', 'bo'].map((name) => as(`user:${name}`, `receipts/${name}`, 'writer'))
    const input = { scope: 'receipts/ana', text: 'Mine', requestId: 'one' }
    const first = await ana.remember(input)

    expect(await bo.remember({ ...input, scope: 'receipts/bo' })).toMatchObject({ scope: 'receipts/bo' })
    await expect(ana.remember({ ...input, text: 'Other' })).rejects.toMatchObject(code('REQUEST_ID_REUSED'))
    expect(await ana.remember(input)).toEqual(first)
  })

  describe('private memories', () => {
    test('are served to their author alone, by every way in, and so is what is drawn from them', async () => {
      const scope = 'diary'
      const [ana, bo] = [as('user:ana', scope, 'writer'), as('user:bo', scope, 'admin')]
      const heard = []
      const stop = memory.on('stored', (event) => heard.push(event))
      const shared = await ana.remember({ scope, text: 'tea is at four' })
      const secret = await ana.remember({ scope, text: 'tea with gin', private: true, pinned: true })
      const drawn = await ana.remember({ scope, text: 'tea hides it', sources: [shared.id, secret.id] })
      const next = await ana.supersede({ id: drawn.id, text: 'tea hid it' })
      stop()

      expect(next).toMatchObject({ private: true, privateTo: 'user:ana' })
      expect(await recalled(ana, { scope })).toHaveLength(3)
      for (const other of [bo, memory]) {
        for (const filter of [{}, { kind: 'fact' }, { knownAt: '2999-01-01' }]) {
          expect(await recalled(other, { scope, ...filter })).toEqual([shared.text])
          expect(texts((await other.list({ scope, ...filter })).items)).toEqual([shared.text])
        }
        expect((await other.context({ scope })).included).toMatchObject([{ id: shared.id }])
        expect((await other.stats({ scope })).byStatus).toEqual({ active: 1 })
        await expect(other.history({ id: next.id })).rejects.toMatchObject(code('NOT_FOUND'))
        await expect(other.remember({ scope, text: 'x', sources: [next.id] })).rejects.toMatchObject(code('NOT_FOUND'))
      }
      const idsHeardBy = ({ principal }) => heard.flatMap((event) => heardBy(principal, event)?.entries ?? [])
      expect(idsHeardBy(bo)).toMatchObject([{ memory: shared.id }])
      expect(idsHeardBy(ana)).toHaveLength(5)
      expect(JSON.stringify(await bo.entries({ tenant: scope }))).not.toMatch(/gin"|hid/)
    })

    test("neither merge with, nor take the key of, another's", async () => {
      const scope = 'apart'
      const [ana, bo] = ['ana', 'bo'].map((name) => as(`user:${name}`, scope, 'writer'))
      const ids = []

      for (const fields of [{ text: 'Same words' }, { text: 'A home', key: 'home' }]) {
        for (const [caller, isPrivate] of [
          [ana, true],
          [bo, true],
          [bo, false],
          [ana, true],
        ]) {
          ids.push((await caller.remember({ scope, ...fields, private: isPrivate })).id)
        }
      }

      expect(new Set(ids).size).toBe(6)
      expect([ids[3], ids[7]]).toEqual([ids[0], ids[4]])
      expect((await ana.list({ scope })).items).toHaveLength(4)
    })

    test("leave no trace in another's scores, speakers or spelling", async () => {
      const ask = async (scope) => {
        const { hits } = await as('user:bo', scope, 'reader').recall({ scope, query: 'did Zed take the ketamine tea' })
        return hits.map(({ text, score, why }) => ({ text, score, why }))
      }
      const said = ['green tea', 'take the ketamina', 'tea for Zed'].map((text) => ({ speaker: 'Cy', text }))
      const hidden = ['ketamine tea', 'more tea'].map((text) => ({ speaker: 'Zed', text }))
      for (const scope of ['clean', 'mixed']) await memory.capture({ scope, session: 's', turns: said })
      await as('user:ana', 'mixed', 'writer').capture({ scope: 'mixed', session: 't', turns: hidden, private: true })

      expect(await ask('mixed')).toEqual(await ask('clean'))
    })

    test('are moved and erased with their scope', async () => {
      const [ana, admin] = [as('user:ana', 'care', 'writer'), as('user:bo', 'care', 'admin')]
      const { id } = await ana.remember({ scope: 'care/a', text: 'Mine', private: true })

      expect(await admin.move({ from: 'care/a', to: 'care/b' })).toEqual({ count: 1 })
      expect(await admin.erase({ scope: 'care/b' })).toMatchObject({ count: 1 })
      await expect(ana.get({ id })).rejects.toMatchObject(code('NOT_FOUND'))
    })
  })

  describe('classification, consent and purpose', () => {
    test('a grant reads and writes up to its clearance', async () => {
      const scope = 'levels'
      for (const classification of ['public', undefined, 'confidential', 'restricted']) {
        await memory.remember({ scope, text: `tea ${classification}`, key: `${classification}`, classification })
      }
      const writer = as('user:ana', scope, 'writer')

      for (const [caller, count] of [
        [as('a', scope, 'reader', { clearance: 'public' }), 1],
        [writer, 2],
        [as('a', scope, 'reviewer'), 3],
        [as('a', `${scope}/below`, 'admin'), 2],
        [as('a', scope, 'reader', { clearance: 'restricted' }), 4],
      ]) {
        expect([(await recalled(caller, { scope })).length, (await caller.list({ scope })).items.length]).toEqual([
          count,
          count,
        ])
      }
      for (const input of [
        { classification: 'confidential' },
        { key: 'restricted' },
        { key: 'restricted', text: 'tea restricted' },
      ]) {
        await expect(writer.remember({ scope, text: 'Mine', ...input })).rejects.toMatchObject(code('FORBIDDEN'))
      }
      expect(await writer.remember({ scope, text: 'tea restricted' })).not.toHaveProperty('classification')
      expect(await memory.remember({ scope, key: 'restricted', text: 'Newer' })).toMatchObject({
        classification: 'restricted',
      })
    })

    test('narrowing a memory narrows its versions and all that rests on it, and takes a reviewer', async () => {
      const scope = 'narrow'
      const writer = as('user:ana', scope, 'writer')
      const old = await writer.remember({ scope, text: 'tea one' })
      const drawn = await writer.remember({ scope, text: 'tea drawn', sources: [old.id] })
      await writer.remember({ scope, text: 'tea further', sources: [drawn.id] })
      const { id } = await writer.supersede({ id: old.id, text: 'tea two' })
      expect(await recalled(writer, { scope })).toHaveLength(3)

      await expect(writer.update({ id, classification: 'public' })).rejects.toMatchObject(code('FORBIDDEN'))
      await as('user:bo', scope, 'reviewer').update({ id, classification: 'confidential' })

      expect(await recalled(writer, { scope })).toEqual([])
      expect(await recalled(writer, { scope, status: 'superseded' })).toEqual([])
      await memory.update({ id, classification: null })
      expect(await recalled(writer, { scope })).toEqual(['tea two'])
      expect((await writer.history({ id })).items).toMatchObject([{ id }])
    })

    test('a memory is served for its purposes, where its scope consents', async () => {
      const scope = 'shop/**'
      await memory.remember({ scope: 'shop/ana', text: 'tea any' })
      const { id } = await memory.remember({ scope: 'shop/ana', text: 'tea both', purposes: ['support', 'marketing'] })
      const only = await memory.remember({ scope: 'shop/bo', text: 'tea support', purposes: ['support'] })
      await memory.remember({ scope: 'shop/bo', text: 'tea drawn', sources: [id, only.id] })
      const marketer = as('key:ads', 'shop', 'reader', { purposes: ['marketing'] })

      expect(await recalled(memory, { scope })).toEqual(['tea any'])
      expect(await recalled(memory, { scope, purpose: 'support' })).toHaveLength(4)
      expect(await recalled(marketer, { scope })).toEqual(['tea any', 'tea both'])
      await expect(marketer.recall({ scope, query: 'tea', purpose: 'support' })).rejects.toThrow('other purposes')

      await memory.configure({ scope: 'shop', consent: { marketing: false } })
      await memory.configure({ scope: 'shop/ana', consent: { analytics: false } })
      expect([await recalled(marketer, { scope }), (await marketer.list({ scope })).items]).toEqual([[], []])
      await expect(marketer.get({ id })).rejects.toMatchObject(code('NOT_FOUND'))
      await expect(marketer.explain({ id })).rejects.toMatchObject(code('NOT_FOUND'))

      await memory.configure({ scope: 'shop/ana', consent: { marketing: true } })
      expect(await recalled(marketer, { scope })).toHaveLength(2)
      expect((await memory.list({ scope })).items).toHaveLength(4)
    })
  })

  describe('the audit log', () => {
    test('has each read, write and refusal once, with ids and no text', async () => {
      const { key, id: keyId } = await memory.createKey({ scope: 'log/web', role: 'writer' })
      const { principal } = await authenticate({ bearer: key, address: '192.0.2.7' })
      const ask = (name, input) => memory.request(name, input, { principal }).catch((error) => error)
      const other = await memory.remember({ scope: 'log/api', text: 'WORDS of another' })

      const { id } = await ask('remember', { scope: 'log/web', text: 'WORDS to keep' })
      await ask('recall', { scope: 'log/web', query: 'WORDS', purpose: 'support' })
      await ask('forget', { id })
      await ask('get', { id: other.id })
      await ask('get', { id: 'WORDS as an id' })
      await ask('list', { scope: 'log/api' })

      const { items } = await memory.audit({ principal: principal.id, order: 'oldest' })
      expect(items).toMatchObject([
        { operation: 'remember', action: 'write', outcome: 'allowed', ids: [id], key: keyId, address: '192.0.2.7' },
        { operation: 'recall', action: 'read', scope: 'log/web', ids: [id], purpose: 'support' },
        { operation: 'forget', scope: 'log/web', ids: [id] },
        { operation: 'get', outcome: 'refused', code: 'NOT_FOUND', scope: 'log/api', ids: [other.id] },
        { operation: 'get', outcome: 'failed', scope: '**', ids: [] },
        { operation: 'list', outcome: 'refused', code: 'FORBIDDEN', scope: 'log/api' },
      ])
      expect(JSON.stringify(items)).not.toContain('WORDS')
      const own = await as('user:lead', 'log/web', 'admin').audit({ order: 'oldest' })
      expect(own.items.map(({ operation }) => operation)).toEqual(['createKey', 'remember', 'recall', 'forget'])
      expect(own.items[0].target).toBe(`key:${keyId} writer`)
    })

    test('has a look at the settings as a read, and nothing of what metrics poll', async () => {
      const ask = (name, input) => memory.request(name, input, { principal: { id: 'user:looker' } })
      await ask('configure', { scope: 'looked' })
      await ask('diagnostics', {})
      await ask('configure', { scope: 'looked', hold: false })

      const { items } = await memory.audit({ principal: 'user:looker', order: 'oldest' })
      expect(items.map(({ operation, action }) => `${operation} ${action}`)).toEqual([
        'configure read',
        'configure write',
      ])
    })

    test('pages without a gap, and its pages make one file', async () => {
      for (let n = 0; n < 5; n++) await memory.list({ scope: `pages/${n}` })
      const query = { scope: 'pages', operation: 'list', format: 'csv' }
      let [text, cursor] = ['', undefined]

      do {
        const page = await memory.audit({ ...query, limit: 2, cursor })
        ;[text, cursor] = [text + page.text, page.cursor]
      } while (cursor)

      expect(text).toBe((await memory.audit(query)).text)
      expect(text.match(/pages\/\d/g)).toEqual([4, 3, 2, 1, 0].map((n) => `pages/${n}`))
    })

    test('is written when a process closes, and loses the name of an erased scope', async () => {
      const brief = await open({ url, embedder: 'none', worker: false, author: 'brief' })
      await brief.remember({ scope: 'gone/zelda', text: 'Soon gone' })
      await brief.close()
      await memory.erase({ scope: 'gone/zelda' })

      const { items } = await memory.audit({ scope: 'gone', order: 'oldest' })
      expect(items).toMatchObject([{ principal: 'brief', scope: 'gone/*erased' }, { operation: 'erase' }])
      expect(JSON.stringify(items)).not.toContain('zelda')
    })
  })

  test('a restore revives no key or grant, and shortens no log; all of it verifies', async () => {
    const { key, id } = await memory.createKey({ scope: 'old', role: 'reader' })
    const grant = { subject: 'user:old', scope: 'old' }
    await memory.addGrant({ ...grant, role: 'reader' })
    const { path } = await memory.backup()
    await memory.revokeKey({ id })
    await memory.revokeGrant(grant)

    await memory.restore({ path })

    await expect(authenticate({ bearer: key, address: '192.0.2.9' })).rejects.toThrow('revoked')
    expect((await memory.listGrants({ scope: 'old' })).items).toEqual([])
    expect((await memory.audit({ scope: 'old', action: 'write' })).items).toHaveLength(4)
    expect(await recalled(memory, { scope: 'diary' })).toEqual(['tea is at four'])
    expect(await memory.verify()).toMatchObject({ ok: true })
  })

  test.runIf(backend.name === 'server')('the tables hold no secret of a key', async () => {
    const { key, id } = await memory.createKey({ scope: 'dump', role: 'reader' })
    await authenticate({ bearer: key })

    const dump = await withSql(url, (sql) =>
      sql('select k::text from cairn.api_keys k union all select c::text from cairn.counts c'),
    )
    expect(JSON.stringify(dump)).toContain(id)
    expect(JSON.stringify(dump)).not.toContain(key.slice(-64))
  })
})
