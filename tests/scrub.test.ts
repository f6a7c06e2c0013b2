import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { hashingEmbedder } from '@cairn/llm/testing'
import { verifyFile } from '@cairn/sdk'
import { expect, test } from 'vitest'
import { backends, databaseUrl, open, serverDatabase, tempDir } from './support/index.js'

/** The files of a folder in which any byte sequence matches, backups being unpacked first. */
function filesWith(folder, pattern) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => {
      const bytes = readFileSync(path)
      return pattern.test((path.endsWith('.cairn') ? gunzipSync(bytes) : bytes).toString('latin1'))
    })
    .map((path) => relative(folder, path))
}

test('a scrub through the owner leaves the words in no byte of the folder, and its backups whole', async () => {
  const url = await backends[0].url()
  const owner = await open({ url, embedder: hashingEmbedder() })
  const guest = await open({ url, embedder: 'none' })
  const turns = [{ speaker: 'Quagga', text: 'the code is OKAPI-41, for the wildebeests' }]
  const { ids } = await owner.capture({ scope: 'okapico/x', session: 'okapi-day', turns, requestId: 'okapi-request' })
  await owner.configure({ scope: 'okapico', language: 'english' })
  await owner.remember({ scope: 'okapico', text: 'Okapi-41 opens it', sources: ids, metadata: { by: 'quagga' } })
  const kept = await owner.remember({ scope: 'other', text: 'a kettle' })
  await owner.settle()
  const inside = await owner.backup()
  const elsewhere = await owner.backup({ path: join(tempDir(), 'copy.cairn') })
  // As a transaction that a crash cut short leaves it.
  writeFileSync(
    join(
      url,
      'pgdata/base',
      readdirSync(join(url, 'pgdata/base')).find((name) => /^\d+$/.test(name)),
      '9999999',
    ),
    'okapi',
  )
  const words = /okapi|quagga|wildebeest/i
  expect(filesWith(url, words).join()).toMatch(/^(?=.*pg_wal)(?=.*backups)(?=.*9999999)/)

  const { scrubbed } = await guest.erase({ scope: 'okapico/**', scrub: true })

  expect(filesWith(url, words)).toEqual([])
  expect(scrubbed).toEqual({ scrubbed: true, backups: [inside.path], unreached: [elsewhere.path] })
  expect(await verifyFile({ path: inside.path })).toMatchObject({ ok: true })
  expect(filesWith(join(url, 'backups'), /kettle/)).toHaveLength(1)
  const later = await guest.remember({ scope: 'other', text: 'a teapot' })
  await guest.close()
  await owner.close()
  const reopened = await open({ url, embedder: hashingEmbedder() })
  expect((await reopened.list({ scope: 'other' })).items).toEqual([later, kept])
  expect(await reopened.verify()).toMatchObject({ ok: true })
})

test.runIf(databaseUrl)('on a server a scrub is refused before anything is erased', async () => {
  const memory = await open({ url: await serverDatabase(), embedder: 'none', worker: false })
  const { id } = await memory.remember({ text: 'a kettle' })

  await expect(memory.erase({ id, scrub: true })).rejects.toThrow("server's files")

  expect(await memory.get({ id })).toMatchObject({ id })
})
