import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { readTranscript } from '@cairn/ingest/internal/transcript'
import type { Cairn } from '@cairn/sdk'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { projectOf } from '../apps/server/src/project/project.js'
import { claudeSession } from '../packages/ingest/src/formats/transcripts.fixture.js'
import { bundle } from './bundle.js'
import { backends, openForFile, tempDir } from './support/index.js'

const dist = await bundle()
const jsonl = (lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join('')

function fileWith(content, folder = tempDir(), name = 'history.jsonl') {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

describe.each(backends.slice(-1))('$name', (backend) => {
  let memory: Cairn
  let url: string
  beforeAll(async () => {
    url = await backend.url()
    memory = await openForFile({ url, embedder: 'none' })
  })

  const listed = async (scope) => (await memory.list({ scope, order: 'oldest', limit: 1000 })).items
  const texts = async (scope) => (await listed(scope)).map(({ text }) => text)

  function cairn(...args) {
    const env = { ...process.env, HOME: tempDir(), CAIRN_URL: url, CAIRN_EMBEDDER: 'none' }
    const child = spawn(process.execPath, [join(dist, 'cairn.js'), 'import', ...args], { env, cwd: tempDir() })
    onTestFinished(() => void child.kill())
    const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)])
    return { child, ended: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) }
  }

  test('an import adds nothing that a hook captured, and does not bring back what was erased', async () => {
    const { user, says } = claudeSession()
    const paths = fileWith(jsonl([user('The code is ZEBRA-41')]))
    const { captures } = await readTranscript(paths, { finalReply: { session: 'c0ffee', text: 'Noted.\n' } })
    const { ids } = await memory.capture({ scope: 'hooked', ...captures[0] })
    await memory.erase({ id: ids[0] })
    appendFileSync(paths, jsonl([says('Noted.'), user('Thanks')]))

    expect(await memory.import({ paths, scope: 'hooked' })).toEqual({ added: 1, skipped: 2, problems: [] })
    expect(await texts('hooked')).toEqual(['Noted.', 'Thanks'])
  })

  test('a context that comes back in a transcript ten times is never learnt', async () => {
    await memory.remember({ scope: 'echo', text: 'Ana is vegan' })
    const { user } = claudeSession()
    const paths = fileWith('')

    for (let round = 0; round < 10; round++) {
      const context = await memory.context({ scope: 'echo', query: 'Is Ana vegan?', maxTokens: 500 })
      expect(context.text).toContain('Ana is vegan')
      appendFileSync(paths, jsonl([user(`${context.text}\nWhat is for lunch?`)]))
      await memory.import({ paths, scope: 'echo' })
    }

    expect(await texts('echo')).toEqual(['Ana is vegan', ...Array(10).fill('What is for lunch?')])
  })

  test('claims that were corrected, forgotten or erased stay so when their file is imported again', async () => {
    const observations = ['Lives in Porto', 'Has a cat', 'Is 41', 'Likes tea', 'Likes tea']
    const paths = fileWith(jsonl([{ type: 'entity', name: 'Ana', entityType: 'person', observations }]))
    expect(await memory.import({ paths, scope: 'graph' })).toEqual({ added: 5, skipped: 1, problems: [] })
    const [, home, cat, age] = await listed('graph')
    await memory.supersede({ id: home.id, text: 'Ana: Lives in Lisbon' })
    await memory.forget({ id: cat.id })
    await memory.erase({ id: age.id })

    expect(await memory.import({ paths, scope: 'graph' })).toEqual({ added: 0, skipped: 6, problems: [] })

    expect(await texts('graph')).toEqual(['Ana (person)', 'Ana: Likes tea', 'Ana: Lives in Lisbon'])
  })

  test("a later mem0 export replaces an earlier one's words, and the earlier cannot put them back", async () => {
    const exportOf = (said, updated_at) => ({
      paths: fileWith(JSON.stringify({ results: [{ id: 'm1', memory: said, updated_at }] })),
      scope: 'mem0',
    })
    const earlier = exportOf('Lives in Porto', '2025-01-01T00:00:00Z')

    await memory.import(earlier)
    expect(await memory.import(exportOf('Lives in Lisbon', '2025-06-01T00:00:00Z'))).toMatchObject({ added: 1 })
    expect(await memory.import(earlier)).toEqual({ added: 0, skipped: 1, problems: [] })

    expect(await listed('mem0')).toMatchObject([{ kind: 'fact', text: 'Lives in Lisbon', version: 2 }])
  })

  test('`cairn import --watch` files each transcript under its project until it is interrupted', async () => {
    const [transcripts, shop, diary] = [tempDir(), tempDir(), tempDir()]
    fileWith('', diary, '.cairnignore')
    fileWith(jsonl([claudeSession('diary', { cwd: diary }).user('Dear diary')]), transcripts, 'a.jsonl')
    const { user, says } = claudeSession('shop', { cwd: shop })
    const file = fileWith(jsonl([user('Fix the tax')]), transcripts, 'b.jsonl')
    const { scope } = projectOf(shop)
    const until = (expected) =>
      vi.waitFor(async () => expect(await texts(scope)).toEqual(expected), { timeout: 60_000, interval: 250 })

    const { child, ended } = cairn(transcripts, '--watch')
    await until(['Fix the tax'])
    appendFileSync(file, jsonl([says('Fixed.')]))
    await until(['Fix the tax', 'Fixed.'])
    child.kill('SIGINT')

    const { status, stdout, stderr } = await ended
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^Added \d turns?\.\n$/)])
    expect(stderr).toContain(scope)
    expect(await texts('default/**')).toEqual(['Fix the tax', 'Fixed.'])
  })
})
