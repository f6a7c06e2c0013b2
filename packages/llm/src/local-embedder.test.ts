import { fork } from 'node:child_process'
import { once } from 'node:events'
import { appendFile, cp, readdir, readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { localEmbedder } from './index.js'
import { EMBEDDING_MODEL } from './local/catalog.js'
import { dot, modelFolder, temporaryFolder, useHub } from './servers.fixture.js'
import { modelAvailable } from './testing.js'

// The real fork, watched, so that a test can reach the process that an embedder started.
vi.mock('node:child_process', async (original) => {
  const real = await original()
  return { ...real, fork: vi.fn(real.fork) }
})
const lastChild = () => fork.mock.results.at(-1).value

const available = await modelAvailable()
const query = { purpose: 'query' }
const document = { purpose: 'document' }
const backlog = (count) => Array.from({ length: count }, (_, index) => `Entry ${index} of the harbour log. `.repeat(8))

function open(options) {
  const embedder = localEmbedder({ onProgress: () => {}, ...options })
  onTestFinished(() => embedder.close())
  return embedder
}

describe('with no model to be had', () => {
  const refuse = (_, response) => response.writeHead(503).end()

  test('creating an embedder, and asking its id, fetches and starts nothing', async () => {
    const hub = await useHub(refuse)
    fork.mockClear()
    const embedder = open()
    expect(embedder.id).toBe('Xenova/all-MiniLM-L6-v2@afdb6f1a0e45')
    await embedder.close()
    expect([hub.requests, await readdir(hub.cacheDir), fork.mock.calls]).toEqual([[], [], []])
  })

  test('the error has a next step, and stands for a while before the network is tried again', async () => {
    const hub = await useHub(refuse)
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => void vi.useRealTimers())
    const embedder = open()
    const fails = () =>
      expect(embedder.embed(['a'], query)).rejects.toMatchObject({
        code: 'MODEL_UNAVAILABLE',
        hint: expect.stringContaining('CAIRN_MODEL_DIR'),
      })

    await Promise.all([fails(), fails()])
    await fails()
    expect(hub.requests).toHaveLength(1)

    vi.advanceTimersByTime(6 * 60 * 1000)
    await fails()
    expect(hub.requests).toHaveLength(2)
  })

  test('a caller can give up on a download, and close ends it', async () => {
    const hub = await useHub(() => {})
    const embedder = open()
    const controller = new AbortController()
    const impatient = embedder.embed(['a'], { ...query, signal: controller.signal }).catch((error) => error.code)
    const patient = embedder.embed(['a'], query).catch((error) => error.code)
    await once(hub.server, 'request')

    controller.abort()
    expect(await impatient).toBe('CANCELLED')
    await embedder.close()
    expect(await patient).toBe('CLOSED')
  })

  test('a folder that is missing or incomplete is named', async () => {
    const folder = await temporaryFolder()
    const failure = (path) => open({ folder: path }).embed(['a'], query)
    await expect(failure(join(folder, 'nowhere'))).rejects.toThrow(/nowhere cannot be used: it does not exist/)
    await writeFile(join(folder, 'model.onnx'), 'version https://git-lfs.github.com/spec/v1\n')
    await expect(failure(folder)).rejects.toThrow('it has no tokenizer.json')
    for (const name of ['tokenizer.json', 'tokenizer_config.json']) await writeFile(join(folder, name), '{}')
    await expect(failure(folder)).rejects.toThrow('Git LFS pointer')
  })

  test('modelAvailable answers false, unless the model is required', async () => {
    await useHub(refuse)
    vi.stubEnv('CAIRN_REQUIRE_MODEL', '')
    expect(await modelAvailable()).toBe(false)
    vi.stubEnv('CAIRN_REQUIRE_MODEL', '1')
    await expect(modelAvailable()).rejects.toMatchObject({ code: 'MODEL_UNAVAILABLE' })
  })
})

describe.skipIf(!available)('the real model', () => {
  test('finds an answer that shares no word with the question', async () => {
    const texts = ['what should she not eat?', 'Ana is allergic to peanuts', 'Ana drives a green van']
    const [question, allergy, van] = await open().embed(texts, query)
    expect(question).toHaveLength(384)
    expect(dot(question, allergy)).toBeGreaterThan(dot(question, van) + 0.1)
  })

  test('more threads give the same vectors', async () => {
    expect(await open({ threads: 2 }).embed(backlog(2), query)).toEqual(await open().embed(backlog(2), query))
  })

  test('eight imports and eight recalls all finish, the recalls first', async () => {
    const embedder = open()
    const finished = []
    const eight = (texts, options) =>
      Array.from({ length: 8 }, () => embedder.embed(texts, options).then(() => finished.push(options.purpose)))
    // Each query is the larger job, so only its purpose can put it ahead.
    await Promise.all([...eight(backlog(20), document), ...eight(backlog(21), query)])
    expect(finished).toEqual([...Array(8).fill('query'), ...Array(8).fill('document')])
  })

  test('a cancelled call fails with a code, and the next one works', async () => {
    const embedder = open()
    const controller = new AbortController()
    const long = embedder.embed(backlog(5000), { ...document, signal: controller.signal })
    await embedder.embed(['under way'], query)
    controller.abort()
    await expect(long).rejects.toMatchObject({ code: 'CANCELLED' })
    expect(await embedder.embed(['again'], document)).toHaveLength(1)
  })

  test('close in mid-batch ends the process and fails the call, as often as one likes', async () => {
    for (let round = 0; round < 3; round++) {
      const embedder = open()
      const long = embedder.embed(backlog(5000), document).catch((error) => error.code)
      await embedder.embed(['under way'], query)
      await embedder.close()
      expect(lastChild().signalCode).toBe('SIGKILL')
      expect(await long).toBe('CLOSED')
      await expect(embedder.embed(['late'], query)).rejects.toMatchObject({ code: 'CLOSED' })
    }
  })

  test('a process that dies fails its calls, and is started again', async () => {
    const embedder = open()
    const long = embedder.embed(backlog(5000), document)
    const before = await embedder.embed(['door'], query)
    lastChild().kill('SIGKILL')
    await expect(long).rejects.toMatchObject({ code: 'MODEL_FAILED' })
    expect(await embedder.embed(['door'], query)).toEqual(before)
  })

  test('the process ends when its parent goes, in mid-batch too', async () => {
    const embedder = open()
    const long = embedder.embed(backlog(50_000), document).catch((error) => error.code)
    await embedder.embed(['under way'], query)
    lastChild().disconnect()
    expect(await long).toBe('MODEL_FAILED')
    expect(lastChild().exitCode).toBe(0)
  })
})

describe.skipIf(!available)('a folder', () => {
  async function copyOfModel() {
    const folder = await temporaryFolder()
    await cp(modelFolder, folder, { recursive: true })
    return { folder, onnx: join(folder, EMBEDDING_MODEL.files.onnx.path) }
  }
  /** Appends the protobuf field `doc_string`: still a model, but another file. */
  const alter = (onnx) => appendFile(onnx, Buffer.from([0x32, 0x01, 0x78]))

  test('with a copy of the model, even flat and saved by Windows, has its id and vectors', async () => {
    const { folder, onnx } = await copyOfModel()
    await rename(onnx, join(folder, 'model.onnx'))
    const tokenizer = join(folder, 'tokenizer.json')
    await writeFile(tokenizer, `\ufeff${(await readFile(tokenizer, 'utf8')).replaceAll('\n', '\r\n')}`)
    const usual = open()
    const expected = await usual.embed(['door'], query)
    const hub = await useHub(() => {})
    vi.stubEnv('CAIRN_MODEL_DIR', folder)

    const copy = open()

    expect(copy.id).toBe(usual.id)
    expect(await copy.embed(['door'], query)).toEqual(expected)
    expect(hub.requests).toEqual([])
  })

  test('with other weights has another id, and never serves them under the old one', async () => {
    const { folder, onnx } = await copyOfModel()
    const early = open({ folder })
    const { id } = early
    await alter(onnx)
    const late = open({ folder })

    expect(late.id).not.toBe(id)
    expect(await late.embed(['door'], query)).toHaveLength(1)
    await expect(early.embed(['door'], query)).rejects.toThrow('changed after Cairn started')
  })

  test.each(['onnx/model_quantized.onnx', 'tokenizer.json'])('with a damaged %s names it', async (name) => {
    const { folder } = await copyOfModel()
    await writeFile(join(folder, name), '<html>Sign in</html>')
    await expect(open({ folder }).embed(['door'], query)).rejects.toMatchObject({
      code: 'MODEL_UNAVAILABLE',
      message: expect.stringContaining(join(folder, name)),
    })
    expect(lastChild().signalCode).toBe('SIGKILL')
  })
})
