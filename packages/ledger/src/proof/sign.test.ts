import { once } from 'node:events'
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { createBus, GENESIS } from '@cairn/core/internal'
import { expect, onTestFinished, test } from 'vitest'
import { seal } from '../chain/seal.js'
import { installLedger } from '../install.js'

/** The ledger over one chain in an array, which a test can cut or rewrite as the database's administrator could. */
function signedChain(webhook?: string) {
  const home = mkdtempSync(join(tmpdir(), 'cairn-test-'))
  onTestFinished(() => rmSync(home, { recursive: true }))
  const folder = join(home, 'checkpoints')
  const entries = []
  const head = () => ({ seq: entries.length, hash: entries.at(-1)?.hash ?? GENESIS })
  const bus = createBus()
  installLedger(bus, { checkpoints: { folder, webhook } })
  bus.handle('heads', () => ({ items: entries.length > 0 ? [{ tenant: 't', chain: 'c', ...head() }] : [] }))
  bus.handle('store.entries', ({ after }) => entries.filter(({ seq }) => seq > after))
  bus.handle('store.strays', () => [])
  bus.handle('store.audit', async ({ pages }) => {
    for await (const _ of pages);
    return []
  })
  const file = join(folder, 'checkpoints.jsonl')
  const anchor = join(home, 'anchor.jsonl')
  const grow = (count) => {
    const changes = Array.from({ length: count }, () => ({ type: 'recorded', memory: 'm', body: {} }))
    entries.push(...seal(changes, { chain: 'c', head: head() }, '2025-01-01T00:00:00.000Z'))
  }
  const [sign, verify] = ['checkpoint', 'verify'].map(
    (name) =>
      (input = {}) =>
        bus.request(name, input),
  )
  grow(3)
  return { bus, folder, file, anchor, entries, head, grow, sign, verify }
}

test('verify claims the level of proof that it reached, for the entries that it covers', async () => {
  const { file, anchor, folder, grow, sign, verify } = signedChain()
  expect(await verify()).toMatchObject({ ok: true, proof: 'unsigned', signed: 0 })

  expect(await sign()).toMatchObject({ ok: true, signed: 1 })
  expect(await sign()).toMatchObject({ ok: true, signed: 0 })
  cpSync(file, anchor)
  grow(2)
  await sign()
  grow(1)

  expect(await verify()).toMatchObject({ ok: true, proof: 'signed', entries: 6, signed: 5, anchored: 0 })
  expect(await verify({ anchor })).toMatchObject({ ok: true, proof: 'anchored', signed: 5, anchored: 3 })
  await expect(verify({ anchor: file })).rejects.toMatchObject({ code: 'INVALID_INPUT' })
  expect(statSync(join(folder, 'signing-key.pem')).mode & 0o777).toBe(0o600)
})

test.each([
  ['cut short', 2, 0, 'TRUNCATED'],
  ['rewritten', 1, 2, 'REWRITTEN'],
  ['rewritten and grown', 1, 5, 'REWRITTEN'],
])('a chain that was %s is found, and is not signed again', async (_, kept, added, code) => {
  const { entries, grow, sign, verify } = signedChain()
  await sign()

  entries.length = kept
  grow(added)

  expect(await sign()).toMatchObject({ ok: false, signed: 0 })
  expect(await verify()).toMatchObject({ ok: false, proof: 'unsigned', problems: [{ code, seq: 3 }] })
})

test('a chain that is gone altogether is found', async () => {
  const { entries, sign, verify } = signedChain()
  await sign()

  entries.length = 0

  expect((await verify()).problems).toMatchObject([{ code: 'CHAIN_MISSING', tenant: 'c' }])
})

test('someone who also replaces the keys passes only until an anchor is shown', async () => {
  const { folder, file, anchor, entries, grow, sign, verify } = signedChain()
  const { publicKey } = await sign()
  cpSync(file, anchor)

  entries.length = 0
  grow(3)
  rmSync(folder, { recursive: true })
  await sign()

  expect(await verify()).toMatchObject({ ok: true, proof: 'signed' })
  expect((await verify({ anchor })).problems).toMatchObject([{ code: 'CHECKPOINT_INVALID' }])
  expect((await verify({ anchor, publicKey })).problems).toMatchObject([{ code: 'REWRITTEN' }])
})

test('the first public key vouches for its successors, and a retired key signs nothing more', async () => {
  const { folder, file, anchor, grow, sign, verify } = signedChain()
  const { publicKey } = await sign()
  const keyFile = join(folder, 'signing-key.pem')
  const retired = readFileSync(keyFile)

  grow(1)
  expect((await sign({ rotateKey: true })).publicKey).not.toBe(publicKey)
  cpSync(file, anchor)
  expect(await verify({ anchor, publicKey })).toMatchObject({ ok: true, anchored: 4 })

  writeFileSync(keyFile, retired)
  grow(1)
  await sign()
  expect((await verify()).problems).toMatchObject([{ code: 'CHECKPOINT_INVALID' }])
})

test('an edited checkpoint is found, and one that a crash cut short does no harm', async () => {
  const { file, grow, sign, verify } = signedChain()
  await sign()
  appendFileSync(file, '{"format":1,"type":"he')
  expect((await verify()).ok).toBe(true)
  grow(1)
  await sign()
  expect(await verify()).toMatchObject({ ok: true, signed: 4 })

  writeFileSync(file, readFileSync(file, 'utf8').replace('"seq":4', '"seq":2'))

  expect((await verify()).problems).toMatchObject([
    { code: 'CHECKPOINT_INVALID', message: expect.stringContaining('Line 2') },
  ])
})

test('a restore is told from a truncation, though not by an anchor that never heard of it', async () => {
  const { bus, file, anchor, entries, head, sign, verify } = signedChain()
  await sign()
  cpSync(file, anchor)

  const work = async () => {
    entries.length = 2
    return [{ name: 't', chain: 'c', head: head() }]
  }
  await bus.request('ledger.restoring', { work })

  expect(await verify()).toMatchObject({ ok: true, proof: 'signed', signed: 2, restoredAt: expect.any(String) })
  expect((await verify({ anchor })).problems).toMatchObject([{ code: 'TRUNCATED' }])
})

test('a webhook gets what it missed, and its log is an anchor in any order and however it was saved', async () => {
  const received = []
  let status = 503
  const server = createServer(async (request, response) => {
    received.push(await text(request))
    response.writeHead(status).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const { anchor, grow, sign, verify } = signedChain(`http://127.0.0.1:${server.address().port}/secret`)

  expect(await sign()).toMatchObject({ ok: false, signed: 1, undelivered: 'The webhook answered 503.' })
  status = 204
  for (const _ of [1, 2]) {
    grow(1)
    expect(await sign()).toMatchObject({ ok: true })
  }
  writeFileSync(anchor, `\ufeff${received.toReversed().join('\n').replaceAll('\n', '\r\n')}`, 'utf16le')

  expect(received.map((body) => body.match(/\n/g).length)).toEqual([1, 2, 1])
  expect(await verify({ anchor })).toMatchObject({ ok: true, proof: 'anchored', anchored: 5 })
})
