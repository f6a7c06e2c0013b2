import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { text as readAll } from 'node:stream/consumers'
import { hashingEmbedder } from '@cairn/llm/testing'
import { verifyReceipt } from '@cairn/sdk'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { dumpOf, openOnBus } from './support/erasure.js'
import { backends, tempDir, withSql } from './support/index.js'

const said = (...texts) => texts.map((text, key) => ({ speaker: 'Ana', text, key: `${key}` }))
const whys = ({ items }) => Object.fromEntries(items.map(({ id, why }) => [id, why]))
const fails = (request, code) => expect(request).rejects.toMatchObject({ code })

describe.each(backends)('$name', (backend) => {
  let url = ''
  let memory = null
  let record = null

  beforeAll(async () => {
    url = await backend.url()
    memory = await openOnBus(url, hashingEmbedder())
    record = async (scope, fields, more) => {
      const steps = [{ record: { scope, ...fields }, ...more }]
      return (await memory.request('ledger.apply', { tenant: scope.split('/')[0], steps })).ids[0]
    }
  })

  test('an erasure takes every version and all that was drawn from any, and says why', async () => {
    const scope = 'cascade/a'
    const { ids } = await memory.capture({ scope, session: 's', turns: said('the code is ZEBRA-41', 'a kettle') })
    const claim = await memory.remember({ scope, text: 'Zebra-41 opens the door', sources: [ids[0]] })
    const later = await memory.supersede({ id: claim.id, text: 'Zebra-41 opens the gate' })
    const summary = await memory.remember({ scope: 'cascade/b', text: 'On zebras', sources: [later.id, ids[1]] })
    await memory.update({ id: ids[0], tags: ['zebra'] })
    await memory.forget({ id: summary.id, reason: 'zebra again' })
    await memory.feedback({ id: ids[0], helpful: true })
    await memory.settle()
    await memory.recall({ scope, query: 'zebra' })
    const expected = { [ids[0]]: 'target', [claim.id]: 'derived', [later.id]: 'version', [summary.id]: 'derived' }

    expect(whys(await memory.erase({ id: ids[0], dryRun: true }))).toEqual(expected)
    const erased = await memory.erase({ id: ids[0], reason: 'Ticket T-7 found the zebra in it' })

    expect(erased.ids.toSorted()).toEqual(Object.keys(expected).sort())
    expect((await memory.recall({ scope: 'cascade/**', query: 'zebra' })).hits.map(({ id }) => id)).toEqual([ids[1]])
    const { items } = await memory.entries({ tenant: 'cascade' })
    expect(JSON.parse(items.at(-1).body).reason).toBe('Ticket T-7 found the [erased] in it')
    expect(await memory.verify()).toMatchObject({ ok: true })
  })

  test('a claim that is drawn at that moment is erased too, or refused', async () => {
    const scope = 'race'
    for (let round = 0; round < 5; round++) {
      const { id } = await memory.remember({ scope, text: `zebra ${round}` })
      const draw = async (source, depth) => {
        const drawn = await memory.remember({ scope, text: `zebra ${round} ${depth}`, sources: [source] })
        if (depth < 30) await draw(drawn.id, depth + 1)
      }
      const [drawing] = await Promise.allSettled([draw(id, 0), memory.erase({ id })])

      expect(drawing.reason?.code).toBe('NOT_FOUND')
      expect((await memory.list({ scope })).items).toEqual([])
    }
  })

  test('links to what went are removed, and so are the entities that rested on nothing else', async () => {
    const scope = 'graph'
    const entity = (text, fields, derived = true) => record(scope, { kind: 'entity', text, ...fields }, { derived })
    const alias = await entity('Zebra Ltd')
    const lonely = await entity('Zebra Inc', { links: [{ type: 'merged', to: alias }] })
    const [shared, stated] = [await entity('Porto'), await entity('Lisbon', {}, false)]
    const about = (...ids) => ids.map((to) => ({ type: 'subject', to }))
    const id = await record(scope, { kind: 'fact', text: 'Zebra Inc moved', links: about(lonely, shared, stated) })
    const links = [...about(shared), { type: 'contradicts', to: id }]
    const staying = await record(scope, { kind: 'fact', text: 'Nobody moved', links })

    expect((await memory.erase({ id })).ids).toEqual([id, lonely, alias])

    expect((await memory.get({ id: staying })).links).toEqual(about(shared))
    expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true })
  })

  test('a document takes its chunks, and a session its turns and jobs', async () => {
    const scope = 'files'
    const document = await record(scope, { kind: 'document', text: 'zebra.pdf' })
    await record(scope, { kind: 'chunk', text: 'a zebra', key: '1', sources: [document] })
    const { ids } = await memory.capture({ scope, session: 'zebra-day', turns: said('one zebra', 'two zebras') })
    const other = await memory.capture({ scope, session: 'other', turns: said('a kettle') })
    const runAt = '2999-01-01T00:00:00.000Z'
    const jobs = [{ id: ids[0] }, { ids }, { ids: [...ids, ...other.ids] }].map((input) => ({
      name: 'x',
      input,
      runAt,
    }))
    await memory.request('store.enqueue', { jobs })
    const [{ chain }] = (await memory.heads({ tenant: scope })).items
    await memory.request('store.mark', { chain, name: 'seen', key: `turn/${ids[1]}`, value: 1 })

    expect(await memory.erase({ id: document })).toMatchObject({ count: 2 })
    expect(await memory.erase({ scope, session: 'zebra-day', reason: 'zebra-day' })).toMatchObject({ count: 2 })

    const left = []
    for await (const line of await memory.request('store.extras', { heads: [] }))
      if (line.job?.name === 'x') left.push(line.job.input)
    expect(left).toEqual([{ ids: other.ids }])
    expect(await memory.request('store.marks', { chain, name: 'seen', prefix: '' })).toEqual([])
    expect((await memory.list({ scope, structural: true })).items).toMatchObject([{ id: other.ids[0] }])
  })

  test('a person is found by what they said, by their entity and its aliases, and wherever they are named', async () => {
    const scope = 'people/web'
    const zoe = await record('people', { kind: 'entity', text: 'Zoë Quagga', aliases: ['Zozo', '斑马'] })
    const fact = (text, fields) => record(scope, { kind: 'fact', text, ...fields })
    const turns = [{ speaker: 'zoe quagga', text: 'hello' }, ...said('zozology is no name', 'it will do')]
    const { ids } = await memory.capture({ scope, session: 's', turns })
    const retagged = await fact('once tagged', { tags: ['zoe_quagga'] })
    await memory.update({ id: retagged, tags: null })
    const [labelled, relabelled] = [await fact('a budget'), await fact('a plan')]
    for (const from of [labelled, relabelled]) await memory.link({ scope, from, to: ids[1], label: 'agreed by Zozo' })
    await memory.unlink({ scope, from: relabelled, to: ids[1] })
    const attached = (text) => record(scope, { kind: 'attachment', text: 'text/plain', data: btoa(text) })
    const expected = {
      [labelled]: 'named',
      [relabelled]: 'named',
      [await attached('Dear Zozo,')]: 'named',
      [zoe]: 'about',
      [ids[0]]: 'by',
      [(await memory.request('remember', { scope, text: 'hers' }, { principal: { id: 'zq@corp.test' } })).id]: 'by',
      [await fact('she is tall', { links: [{ type: 'subject', to: zoe }] })]: 'about',
      [await fact('likes tea', { subject: 'Zozo' })]: 'about',
      [await fact("ZOZO's cat")]: 'named',
      [await fact('我见了斑马先生')]: 'named',
      [await fact('a call', { metadata: { with: ['Will'] } })]: 'named',
      [retagged]: 'named',
      [await record('people/zozo', { kind: 'fact', text: 'in her scope' })]: 'named',
      [await fact('someone greeted', { sources: [ids[0]] })]: 'derived',
    }
    const asked = { scope: 'people/**', person: ['Zoe Quagga', 'zq@corp.test', 'Will'] }
    const stdout = new PassThrough()

    expect(whys(await memory.erase({ ...asked, dryRun: true }))).toEqual(expected)
    await memory.export({ path: '-', ...asked }, { stdout })
    await memory.request('erase', { ...asked, reason: 'quagga asked' }, { principal: { id: 'zq@corp.test' } })

    const lines = (await readAll(stdout.end())).trim().split('\n').map(JSON.parse)
    expect(whys({ items: lines.slice(1, -1).map(({ memory, why }) => ({ ...memory, why })) })).toEqual(expected)
    expect((await memory.list({ scope: 'people/**', structural: true })).items.map(({ id }) => id)).toEqual([
      ids[2],
      ids[1],
    ])
  })

  test('a scope goes with its path and settings, leaves others alone, and is never empty or missing', async () => {
    await memory.configure({ scope: 'firm/zebra', language: 'french' })
    await memory.remember({ scope: 'firm/zebra/notes', text: 'hers', requestId: 'zebra-request' })
    const neighbour = await memory.remember({ scope: 'firm/zeb', text: 'a kettle' })
    for (const input of [{}, { session: 's' }, { person: 'Ana' }, { id: neighbour.id, scope: 'firm' }])
      await fails(memory.erase(input), 'INVALID_INPUT')
    for (const scope of ['', '/**', '**']) await fails(memory.erase({ scope }), 'INVALID_SCOPE')
    await fails(memory.erase({ scope: 'firm/nobody/**' }), 'NOT_FOUND')

    expect(await memory.erase({ scope: 'firm/zebra/**' })).toMatchObject({ count: 1, settings: 1 })

    expect(await memory.get({ id: neighbour.id })).toEqual(neighbour)
    expect(await memory.request('store.settings', { scope: 'firm/zebra' })).toMatchObject({ language: 'english' })
    await memory.rebuild({ tenant: 'firm' })
    expect(await memory.verify({ tenant: 'firm' })).toMatchObject({ ok: true })
  })

  test("an emptied tenant's name is erased, its imports stay erased, and a write gives the name back", async () => {
    const path = join(tempDir(), 'turns.jsonl')
    writeFileSync(path, JSON.stringify({ id: 't', session: 's', speaker: 'Ana', text: 'a zebra' }))
    const reimport = () => memory.import({ paths: [path], scope: 'zebraco' })
    const name = async () => (await memory.heads({ tenant: 'zebraco' })).items.map(({ tenant }) => tenant).join()
    await reimport()

    await memory.erase({ scope: 'zebraco' })

    expect(await reimport()).toMatchObject({ added: 0, skipped: 1 })
    expect(await name()).toMatch(/^\*[\da-f]{32}$/)
    expect(await memory.verify({ tenant: 'zebraco' })).toMatchObject({ ok: true, entries: 2 })
    await memory.remember({ scope: 'zebraco', text: 'back' })
    expect(await name()).toBe('zebraco')
    await memory.erase({ scope: 'zebraco' })
  })

  test('a large erasure that is cut short carries on, and a retry gets the same receipt', async () => {
    const turns = Array.from({ length: 600 }, () => ({ speaker: 'Ana', text: 'zebra' }))
    const { ids } = await memory.capture({ scope: 'large', session: 's', turns })
    const input = { scope: 'large', requestId: 'once' }
    const stop = new AbortController()
    await fails(memory.request('erase', input, { signal: stop.signal, progress: () => stop.abort() }), 'CANCELLED')
    expect(await memory.stats({ scope: 'large' })).toMatchObject({ memories: 100 })

    const erased = await memory.erase(input)
    const newer = await memory.remember({ scope: 'large', text: 'a kettle' })

    expect(erased.ids.toSorted()).toEqual(ids.toSorted())
    expect(await memory.erase(input)).toEqual(erased)
    expect(await memory.erase({ id: ids[0] })).toEqual(erased)
    await fails(memory.request('erase', { id: ids[0] }, { principal: { id: 'another' } }), 'NOT_FOUND')
    expect(await memory.get({ id: newer.id })).toEqual(newer)
  })

  test('a receipt is checked with the public key alone, and holds the chain to its erasure', async () => {
    const { id } = await memory.remember({ scope: 'receipts', text: 'a zebra' })
    const erased = await memory.erase({ id })
    const { publicKey } = await memory.checkpoint()
    const anchor = join(tempDir(), 'receipt.json')

    expect(erased.receipt).toMatchObject({ count: 1, seq: 2, digest: createHash('sha256').update(id).digest('hex') })
    expect(verifyReceipt(erased, { publicKey })).toEqual({ ok: true, problems: [], receipt: erased.receipt })
    for (const forged of [{ ...erased.receipt, count: 2 }, { ...erased, ids: ['other'] }, null])
      expect(verifyReceipt(forged, { publicKey }).ok).toBe(false)
    expect(verifyReceipt(erased, { publicKey: 'another' }).problems).toEqual([expect.stringMatching(/another key/)])
    for (const kept of [erased.receipt, erased]) {
      writeFileSync(anchor, JSON.stringify(kept))
      expect(await memory.verify({ tenant: 'receipts', anchor })).toMatchObject({ ok: true, proof: 'anchored' })
    }
    writeFileSync(anchor, JSON.stringify({ ...erased, receipt: { ...erased.receipt, seq: 1 } }))
    expect((await memory.verify({ tenant: 'receipts', anchor })).problems).toMatchObject([
      { code: 'CHECKPOINT_INVALID' },
    ])
  })

  test('a hold refuses an erasure, a cascade into it and a move out of it, and no scope below can lift it', async () => {
    const source = await memory.remember({ scope: 'court/free', text: 'a zebra' })
    const held = await memory.remember({ scope: 'court/case/a', text: 'on a zebra', sources: [source.id] })
    await memory.configure({ scope: 'court/case', hold: true })
    await memory.configure({ scope: 'court/case/a', hold: false })

    expect(await memory.erase({ id: source.id, dryRun: true })).toMatchObject({ held: 1, items: [{}, { held: true }] })
    for (const input of [{ id: held.id }, { id: source.id }, { scope: 'court/**' }])
      await fails(memory.erase(input), 'LEGAL_HOLD')
    await fails(memory.move({ from: 'court/case/**', to: 'court/out' }), 'LEGAL_HOLD')
    await memory.move({ from: 'court/case/a', to: 'court/case/b' })
    await memory.configure({ scope: 'court/case', hold: false, keepDays: 1 })
    await fails(memory.erase({ id: source.id }), 'LEGAL_HOLD')
    await memory.configure({ scope: 'court/case', keepDays: 0 })
    expect(await memory.erase({ id: source.id })).toMatchObject({ count: 2 })
  })

  test('a hold keeps the audit log past its time', async () => {
    for (const scope of ['logs/held', 'logs/free'])
      await memory.configure({ scope, auditDays: 1, hold: scope === 'logs/held' })
    const logged = async () => (await memory.audit({ scope: 'logs/**', operation: 'configure' })).items
    expect(await logged()).toHaveLength(2)

    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * 86_400_000 })
    await memory.request('store.trimLog', {}).finally(() => vi.useRealTimers())

    expect(await logged()).toMatchObject([{ scope: 'logs/held' }])
  })

  test('an admin of one scope is told how many a cascade takes elsewhere, and not which', async () => {
    const own = await memory.remember({ scope: 'split/a', text: 'a zebra' })
    await memory.remember({ scope: 'split/b', text: 'on a zebra', sources: [own.id] })
    const principal = { id: 'ana', grants: [{ scope: 'split/a', role: 'admin' }] }

    for (const dryRun of [true, false])
      expect(await memory.request('erase', { id: own.id, dryRun }, { principal })).toMatchObject({
        count: 2,
        ids: [own.id],
      })
  })

  test('restoring an older backup erases again, and so does restoring a later one after that', async () => {
    const scope = 'past/zebra'
    const [early, late] = ['early', 'late'].map((name) => join(tempDir(), `${name}.cairn`))
    const keep = await memory.remember({ scope: 'past', text: 'a kettle' })
    await memory.configure({ scope, language: 'french' })
    const first = { scope, session: 's', turns: said('a zebra') }
    const { ids } = await memory.capture(first)
    const drawn = await memory.remember({ scope: 'past', text: 'of a zebra', sources: ids })
    await memory.backup({ path: early })
    // Only the backup knows that this one was drawn from it.
    await memory.request('ledger.apply', { tenant: 'past', steps: [{ change: drawn.id, set: { sources: null } }] })
    const second = { scope: 'zebranew', session: 't', turns: said('a new zebra') }
    await memory.capture(second)
    await memory.backup({ path: late })
    await memory.erase({ scope: `${scope}/**` })
    await memory.erase({ scope: 'zebranew' })

    for (const path of [early, late]) {
      expect(await memory.restore({ path })).toMatchObject({ erasedAgain: path === early ? 2 : 3 })

      expect((await memory.list({ scope: 'past/**' })).items).toEqual([keep])
      for (const capture of [first, second]) expect(await memory.capture(capture)).toMatchObject({ added: 0 })
      expect(await memory.verify()).toMatchObject({ ok: true, proof: 'signed' })
    }
  })

  test('after all that, the erased words are in no table of any schema, nor in the statistics', async () => {
    await memory.close()
    await withSql(url, (sql) => sql('analyze'))

    // The audit log keeps who asked, and the scopes that were named after their erasure or only emptied by a person's.
    const everything = (await dumpOf(url)).replace(
      /^(cairn.audit_log|pg_stats \(cairn,audit_log).*(zq@|people\/zozo|zebranew|past\/zebra).*$/gm,
      '',
    )

    expect(everything).toContain('kettle')
    expect(everything.match(/.{0,60}(zebra|quagga|zozo\b|zq@|斑马).{0,40}/gi)).toBeNull()
  })
})
