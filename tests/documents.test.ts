import { once } from 'node:events'
import { mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { scriptedModel } from '@cairn/llm/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { docxOf, paragraphs, pdfOf, zipOf } from '../packages/ingest/src/documents/documents.fixture.js'
import { backends, open, openForFile, tempDir } from './support/index.js'
import { actingAs } from './support/principals.js'

const url = await backends.at(-1).url()
const memory = await openForFile({ url, embedder: 'none', reranker: 'none', worker: false })

function folderWith(files, folder = realpathSync(tempDir())) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

const listed = async (scope, filter = {}) =>
  (await memory.list({ scope, kind: 'chunk', order: 'oldest', limit: 10_000, ...filter })).items
const textsIn = async (scope, filter = {}) => (await listed(scope, filter)).map(({ text }) => text)
const everything = {
  kind: undefined,
  structural: true,
  status: ['active', 'archived', 'trashed', 'superseded', 'candidate'],
}
const handbook = (...sections) => `# Handbook\n\n${sections.map((each) => `## ${each}`).join('\n\n')}\n`
const [leave, pay, pets] = ['Leave\n\nThirty days.', 'Pay\n\nBy transfer.', 'Pets\n\nFerrets are welcome.']
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 })

test('a folder of every kind is imported, what cannot be read costs only itself, and hits say where they stand', async () => {
  const scope = 'kinds'
  const folder = folderWith({
    '.gitignore': 'drafts/',
    'drafts/idea.md': 'Ignored ferrets.',
    'Café notes.md': handbook(leave, pets),
    'Untitled.md': '',
    'package.json': '{"name":"site"}',
    'chat.txt': '{"speaker":"Ana","text":"A turn in a text file"}',
    'a scan.pdf': pdfOf([[]]),
    'terms.pdf': pdfOf([['Welcome.'], ['Otters cost extra.']]),
    'more.zip': zipOf({ 'memo.docx': docxOf([['Badgers dig.']]) }),
  })

  const { added, problems } = await memory.import({ paths: folder, scope })

  expect(added).toBe(6)
  expect(problems).toMatchObject([{ file: join(folder, 'a scan.pdf'), message: expect.stringContaining('scanned') }])
  const source = join(folder, 'Café notes.md')
  const { hits } = await memory.recall({ scope, query: 'ferrets' })
  expect(hits).toMatchObject([
    {
      kind: 'chunk',
      trust: 'recorded',
      title: 'Handbook › Pets',
      metadata: { source, section: ['Handbook', 'Pets'], lines: [7, 9] },
    },
  ])
  expect(await memory.get({ id: hits[0].sources[0] })).toMatchObject({
    kind: 'document',
    text: source,
    title: 'Handbook',
  })
  expect((await memory.context({ scope, query: 'ferrets' })).text).toContain(
    `chunk "Handbook › Pets" in ${source}:7-9: `,
  )
  const answer = await memory.ask({ scope, query: 'otters' })
  expect(answer.text).toContain('terms.pdf, page 2')
  expect(answer.citations[0].metadata.page).toBe(2)
  expect((await memory.recall({ scope, query: 'badgers' })).hits[0].metadata.source).toBe(
    `${folder}/more.zip/memo.docx`,
  )
})

test('an unchanged file writes nothing, and a changed one replaces only the chunks that changed', async () => {
  const scope = 'edits'
  const paths = folderWith({ 'handbook.md': handbook(leave, pay, pets) })
  const importAs = (...sections) =>
    memory.import({ paths: folderWith({ 'handbook.md': handbook(...sections) }, paths), scope })
  await memory.import({ paths, scope })
  const [first, , third] = await listed(scope)
  const head = await memory.heads({ tenant: scope })

  expect(await memory.import({ paths, scope })).toEqual({ added: 0, skipped: 3, problems: [] })
  expect(await memory.heads({ tenant: scope })).toEqual(head)

  expect(await importAs(leave, 'Pay\n\nWeekly.\nIn cash.', pets)).toMatchObject({ added: 1, skipped: 2 })
  expect(await listed(scope)).toMatchObject([
    first,
    { id: third.id, metadata: { lines: [12, 14] } },
    { text: expect.stringContaining('Weekly') },
  ])
  expect((await memory.recall({ scope, query: 'transfer' })).hits).toEqual([])

  await importAs(leave, pay)
  expect(await textsIn(scope)).toEqual([first.text, `## ${pay}`])
  expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true })
})

test('a document is forgotten and recovered with its chunks, and an import does not undo that', async () => {
  const scope = 'trash'
  const paths = folderWith({ 'a.md': handbook(leave, pay) })
  await memory.import({ paths, scope })
  await memory.import({ paths: folderWith({ 'a.md': handbook(leave, pets) }, paths), scope })
  const [{ id }] = await listed(scope, { kind: 'document' })
  const texts = await textsIn(scope)

  await memory.forget({ id })
  await memory.import({ paths, scope })
  expect(await textsIn(scope)).toEqual([])

  await memory.recover({ id })
  expect(await textsIn(scope)).toEqual(texts)
})

test('erasure takes every chunk that a document ever had, under any name, and it stays erased', async () => {
  const scope = 'erased'
  const paths = folderWith({ 'a.md': handbook(leave, pay) })
  await memory.import({ paths, scope })
  await memory.import({ paths: folderWith({ 'a.md': handbook(leave, pets) }, paths), scope })
  renameSync(join(paths, 'a.md'), join(paths, 'b.md'))
  await memory.import({ paths, scope })

  await memory.erase({ id: (await listed(scope, { kind: 'document' }))[0].id })

  expect(await memory.import({ paths, scope })).toMatchObject({ added: 0, skipped: 0, problems: [] })
  expect(await listed(scope, everything)).toEqual([])
  expect(await memory.import({ paths: folderWith({ 'a.md': 'Another note.' }, paths), scope })).toMatchObject({
    added: 1,
  })
  expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true })
})

test('an untitled document from a URL is named as its file would be', async () => {
  const source = 'https://example.com/caf%C3%A9%20100%.md?from=a/b'
  await memory.addDocument({ scope: 'named', source, content: 'Open at nine.' })

  expect(await listed('named')).toMatchObject([{ title: 'café 100%', metadata: { source } }])
})

test('a picture is refused as one', async () => {
  const paths = join(folderWith({ 'scan.png': Buffer.from('89504e470d0a1a0a0000000d', 'hex') }), 'scan.png')

  expect((await memory.import({ paths, scope: 'picture' })).problems).toMatchObject([
    { code: 'FILE_UNREADABLE', message: 'The file is a picture.' },
  ])
})

test('a watch follows edits, renames and deletions, and a folder that is missing costs nothing', async () => {
  const scope = 'watch'
  const paths = folderWith({ 'a.md': handbook(leave), 'b.md': 'Bees.', 'old.md': 'Gone before the watch.' })
  await memory.import({ paths, scope })
  rmSync(join(paths, 'old.md'))
  const stop = new AbortController()
  let looks = 0
  const watching = memory.import({ paths, scope, watch: true }, { signal: stop.signal, onProgress: () => looks++ })
  onTestFinished(() => stop.abort())

  folderWith({ 'a.md': handbook(leave, pets) }, paths)
  await until(async () => expect(await textsIn(scope)).toEqual([handbook(leave).trim(), 'Bees.', `## ${pets}`]))
  const [first, , third] = await listed(scope)

  renameSync(join(paths, 'a.md'), join(paths, 'c.md'))
  rmSync(join(paths, 'b.md'))
  const moved = [first, third].map(({ id }) => ({ id, metadata: { source: join(paths, 'c.md') } }))
  await until(async () => expect(await listed(scope)).toMatchObject(moved))

  renameSync(paths, `${paths}-away`)
  const before = looks
  await until(() => expect(looks).toBeGreaterThan(before + 2))
  expect(await listed(scope)).toMatchObject(moved)

  renameSync(`${paths}-away`, paths)
  folderWith({ 'b.md': 'Bees.' }, paths)
  await until(async () => expect(await textsIn(scope)).toContain('Bees.'))
  stop.abort()
  expect((await watching).problems).toEqual([])
})

describe('a huge document', () => {
  const sections = (count) =>
    Array.from({ length: count }, (_, n) => `## Part ${n}\n\nAbout item ${n} of a long list.`).join('\n\n')

  /** Calls `meanwhile` once the first part is stored. */
  function importHuge(scope, meanwhile, signal?) {
    let started: Promise<unknown> | undefined
    const onProgress = ({ added }) => {
      if (added > 0) started ??= meanwhile()
    }
    const paths = folderWith({ 'huge.md': sections(5000) })
    return memory.import({ paths, scope }, { signal, onProgress }).finally(() => started)
  }

  test('holds up no note, and can be cancelled and erased', async () => {
    const scope = 'huge'
    const stop = new AbortController()
    const note = () =>
      memory.import({ paths: folderWith({ 'note.md': 'A short note.' }), scope }).then(() => stop.abort())

    await expect(importHuge(scope, note, stop.signal)).rejects.toMatchObject({ code: 'CANCELLED' })

    expect((await listed(scope)).length).toBeLessThan(5000)
    await memory.erase({ id: (await listed(scope, { kind: 'document' }))[0].id })
    expect(await textsIn(scope)).toEqual(['A short note.'])
  })

  test('that is erased while it is imported stays erased', async () => {
    const scope = 'midway'
    const erase = async () => memory.erase({ id: (await listed(scope, { kind: 'document' }))[0].id })

    expect((await importHuge(scope, erase)).problems).toEqual([])

    expect(await listed(scope, everything)).toEqual([])
  })

  test('is finished by a second import, and shrinks with its file', async () => {
    const scope = 'resumed'
    const paths = folderWith({ 'long.md': sections(300) })
    const stop = new AbortController()
    await memory
      .import({ paths, scope }, { signal: stop.signal, onProgress: ({ added }) => added > 0 && stop.abort() })
      .catch(() => {})

    expect(await memory.import({ paths, scope })).toMatchObject({ added: 236, skipped: 64 })
    expect(await memory.import({ paths: folderWith({ 'long.md': sections(10) }, paths), scope })).toMatchObject({
      added: 0,
      skipped: 10,
    })
    expect(await listed(scope)).toHaveLength(10)
  })
})

test('a pipe, a URL and a format of your own are documents too', async () => {
  const scope = 'doors'
  const server = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end('<h1>Site</h1>Puffins.'),
  ).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const page = `http://127.0.0.1:${server.address().port}/page`
  const piped = (text, source?) => memory.import({ paths: '-', scope, source }, { stdin: Readable.from([text]) })
  const extractors = [{ extensions: ['.deck'], extract: (bytes) => String(bytes).split(';') }]

  await piped('| name | content |\n| --- | --- |\n| a | b |')
  await piped('First draft.', 'plan')
  await piped('Second draft.', 'plan')
  await memory.import({ paths: [folderWith({ 'talk.deck': 'Hello;Bye' }), `${page}#top`], scope }, { extractors })

  expect(await listed(scope)).toMatchObject([
    { text: expect.stringContaining('| a | b |') },
    { text: 'Second draft.', metadata: { source: 'plan' } },
    { text: 'Hello', metadata: { page: 1 } },
    { text: 'Bye', metadata: { page: 2 } },
    { text: '# Site\n\nPuffins.', metadata: { source: page } },
  ])
  // The same address is closed to the operation, even for the database's owner.
  await expect(memory.addDocument({ scope, url: page })).rejects.toMatchObject({ code: 'FORBIDDEN' })
})

describe('addDocument', () => {
  test('takes text or bytes, screens them, and never reads the file that a source names', async () => {
    const scope = 'remote'
    const writer = actingAs(memory, 'user:ana', { scope, role: 'writer' })
    const source = join(folderWith({ 'server.md': 'ON THE SERVER' }), 'server.md')

    await expect(writer.addDocument({ scope, source })).rejects.toMatchObject({ code: 'INVALID_INPUT' })
    await expect(writer.addDocument({ scope, url: `file://${source}` })).rejects.toMatchObject({
      code: 'INVALID_INPUT',
    })
    await writer.addDocument({ scope, source, content: 'Use postgres://app:hunter2hunter2@db/app', tags: ['ops'] })
    await writer.addDocument({ scope, source: 'terms', base64: pdfOf([['Terms.']]).toString('base64') })

    expect(await listed(scope)).toMatchObject([
      { text: expect.not.stringContaining('hunter2'), tags: ['ops'], author: 'user:ana' },
      { text: 'Terms.', metadata: { page: 1 } },
    ])
  })

  test('keeps private and classified documents to their readers, through every version', async () => {
    const scope = 'guarded'
    const [ana, bo] = ['ana', 'bo'].map((name) => actingAs(memory, `user:${name}`, { scope, role: 'writer' }))
    await ana.addDocument({ scope, source: 'diary', content: 'Old.', private: true })
    await memory.addDocument({ scope, source: 'deal', content: 'Old.', classification: 'restricted' })

    expect(await ana.addDocument({ scope, source: 'diary', content: 'New.', private: true })).toMatchObject({
      outcome: 'changed',
      retired: 1,
    })
    await memory.addDocument({ scope, source: 'deal', content: 'New.' })
    await ana.addDocument({ scope, source: 'case', content: 'Old.', purposes: ['support'] })
    expect(await ana.addDocument({ scope, source: 'case', content: 'New.' })).toMatchObject({ retired: 1 })
    await bo.addDocument({ scope, source: 'diary', content: 'His own.' })

    expect((await bo.list({ scope })).items).toMatchObject([{ text: 'His own.' }])
    await expect(bo.addDocument({ scope, source: 'deal', content: 'Mine.' })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    })
    const guarding = memory.addDocument({ scope, source: 'diary', content: 'His own.', classification: 'restricted' })
    await expect(guarding).rejects.toMatchObject({ code: 'INVALID_STATE' })
  })

  test('of several versions at once, exactly one is left', async () => {
    const scope = 'race'

    const results = await Promise.all(
      [1, 2, 3, 4].map((n) => memory.addDocument({ scope, source: 'a', content: `Version ${n}` })),
    )

    expect(new Set(results.map(({ id }) => id)).size).toBe(1)
    expect(await listed(scope)).toHaveLength(1)
  })
})

test('perSource lets a short document past a long one that fills the hits', async () => {
  const scope = 'share'
  const long = Array.from({ length: 60 }, (_, n) => `## Kelp ${n}\n\nKelp, kelp.`).join('\n\n')
  await memory.addDocument({ scope, source: 'long', content: long })
  await memory.addDocument({ scope, source: 'short', content: `${paragraphs(1)} Some kelp.` })
  const sources = async (more) =>
    (await memory.recall({ scope, query: 'kelp', limit: 3, ...more })).hits.map(({ metadata }) => metadata.source)

  expect(await sources({})).toEqual(['long', 'long', 'long'])
  expect(await sources({ perSource: 2 })).toEqual(['long', 'long', 'short'])
})

test('with an LLM a long section gets a summary, which passes the gate and goes when the section changes', async () => {
  const scope = 'summaries'
  const llm = scriptedModel(() => JSON.stringify({ summary: 'It lists items.' }))
  const wise = await open({
    url,
    embedder: 'none',
    reranker: 'none',
    worker: false,
    llm: { models: [llm], cache: false },
  })
  await wise.configure({ scope, reflection: false })
  const summarised = async (word, short) => {
    await wise.addDocument({
      scope,
      source: 'a.md',
      content: handbook(`Items\n\n${paragraphs(8, word).join('\n\n')}`, short),
    })
    await wise.settle()
    return listed(scope, { kind: 'note', status: ['active', 'candidate'] })
  }

  const [first] = await summarised('First', leave)
  expect(first).toMatchObject({
    text: 'It lists items.',
    title: 'Handbook › Items',
    trust: 'derived',
    status: 'candidate',
  })
  expect(await summarised('First', pay)).toEqual([first])
  const later = await summarised('Second', pay)

  expect(later.map(({ id }) => id === first.id)).toEqual([false])
  expect(llm.requests.filter(({ task }) => task === 'summarise')).toHaveLength(2)
})
