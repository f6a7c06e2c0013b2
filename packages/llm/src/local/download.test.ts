import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { serve, temporaryFolder, useEnvironment } from '../servers.fixture.js'
import { downloadModel } from './download.js'

const contents = { 'config.json': '{}', 'tokenizer.json': '{"vocab":1}', 'model.onnx': 'weights '.repeat(50_000) }
const pin = (path) => ({
  path,
  bytes: contents[path].length,
  sha256: createHash('sha256').update(contents[path]).digest('hex'),
})
const spec = {
  repository: 'acme/tiny',
  folderVariable: 'TINY_DIR',
  files: { tokenizerConfig: pin('config.json'), tokenizer: pin('tokenizer.json'), onnx: pin('model.onnx') },
}
const contentOf = (request) => contents[request.url.split('/').at(-1)]
const honest = (request, response) => response.end(contentOf(request))

async function setUp(handler = honest) {
  const [hub, cacheDir, events] = [await serve(handler), await temporaryFolder(), []]
  useEnvironment({ HF_ENDPOINT: `${hub.url}/mirror/` })
  const { signal } = new AbortController()
  const download = (options) =>
    downloadModel(spec, { cacheDir, signal, onProgress: (event) => events.push(event), ...options })
  return { hub, events, download, folder: join(cacheDir, 'models', 'acme', 'tiny') }
}

test('a model is downloaded once, from HF_ENDPOINT, with progress', async () => {
  const { hub, events, download } = await setUp()
  const files = await download()
  await download()

  expect(await readFile(files.onnx, 'utf8')).toBe(contents['model.onnx'])
  expect(hub.requests.map(({ url }) => url)).toEqual(
    Object.keys(contents).map((name) => `/mirror/acme/tiny/resolve/main/${name}`),
  )
  expect(events.map(({ state }) => state).join(' ')).toMatch(/^started( progress)+ done$/)
  expect(events.at(-1)).toEqual({ model: 'acme/tiny', state: 'done', loadedBytes: 400_013, totalBytes: 400_013 })
})

test("redirects are followed, and a mirror's password stays with the mirror", async () => {
  const storage = await serve(honest)
  const { hub, download } = await setUp((request, response) =>
    response.writeHead(302, { location: storage.url + request.url }).end(),
  )
  vi.stubEnv('HF_ENDPOINT', hub.url.replace('//', '//ana:p%40ss@'))
  await download()
  expect(hub.requests[0].headers.authorization).toBe(`Basic ${btoa('ana:p@ss')}`)
  expect(storage.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined, undefined])
})

test.each([
  ['is altered', (response, body) => response.end(body.toUpperCase()), /SHA-256/],
  ['is short', (response, body) => response.end(body.slice(0, 9)), /ended after 9 of/],
  ['is too long', (response, body) => response.end(body + body), /longer than/],
  ['is cut off', (response, body) => response.write(body.slice(0, 9), () => response.destroy()), /downloaded/],
  ['stalls', (response, body) => response.write(body.slice(0, 9)), /silent/],
  ['never comes', () => {}, /silent/],
  ['is refused', (response) => response.writeHead(404).end(), /answered 404 for model.onnx/],
])('a file that %s is not kept, and the next try fetches only that', async (_, misbehave, message) => {
  let broken = true
  const { hub, events, download, folder } = await setUp((request, response) =>
    broken && request.url.endsWith('.onnx') ? misbehave(response, contentOf(request)) : honest(request, response),
  )

  await expect(download(message.source === 'silent' && { silenceMs: 2000 })).rejects.toMatchObject({
    code: 'MODEL_UNAVAILABLE',
    message: expect.stringMatching(message),
    hint: expect.stringContaining('HF_ENDPOINT'),
  })
  expect(events.at(-1).state).toBe('failed')
  expect((await readdir(folder)).sort()).toEqual(['config.json', 'tokenizer.json'])

  broken = false
  await download()
  expect(hub.requests).toHaveLength(4)
})

test('a file that was damaged in the cache is replaced', async () => {
  const { download } = await setUp()
  const { onnx } = await download()
  await writeFile(onnx, contents['model.onnx'].toUpperCase())
  await download()
  expect(await readFile(onnx, 'utf8')).toBe(contents['model.onnx'])
})

test("a killed download's leftovers are removed, and a running one's are not", async () => {
  const { download, folder } = await setUp()
  await mkdir(folder, { recursive: true })
  for (const name of ['old.partial', 'new.partial']) await writeFile(join(folder, name), 'half')
  await utimes(join(folder, 'old.partial'), 0, 0)
  await download()
  expect((await readdir(folder)).filter((name) => name.endsWith('.partial'))).toEqual(['new.partial'])
})

test('a progress callback that throws does not lose the model', async () => {
  const { download } = await setUp()
  const { onnx } = await download({ onProgress: () => JSON.parse('') })
  expect(await readFile(onnx, 'utf8')).toBe(contents['model.onnx'])
})

test('a cache that cannot be written, a hub that is down and a bad HF_ENDPOINT are told apart', async () => {
  const { hub, download } = await setUp()
  const file = join(await temporaryFolder(), 'file')
  await writeFile(file, '')
  await expect(download({ cacheDir: file })).rejects.toMatchObject({ hint: expect.stringContaining('CAIRN_CACHE_DIR') })
  await hub.stop()
  await expect(download()).rejects.toThrow('ECONNREFUSED')
  vi.stubEnv('HF_ENDPOINT', hub.url.replace('http://', ''))
  await expect(download()).rejects.toThrow('HF_ENDPOINT is not an http(s) URL')
})

test('HTTP_PROXY carries the download, also as a bare host and port', async () => {
  const { hub, download } = await setUp()
  const proxy = await serve(honest)
  vi.stubEnv('HTTP_PROXY', proxy.url.replace('http://', ''))
  await download()
  expect(proxy.requests[0].url).toBe(`${hub.url}/mirror/acme/tiny/resolve/main/config.json`)
  expect(hub.requests).toEqual([])
})

test('NO_PROXY goes around the proxy', async () => {
  const { hub, download } = await setUp()
  const proxy = await serve(honest)
  vi.stubEnv('HTTP_PROXY', proxy.url)
  vi.stubEnv('NO_PROXY', 'localhost,127.0.0.1')
  await download()
  expect([hub.requests.length, proxy.requests.length]).toEqual([3, 0])
})

test('HTTPS_PROXY is asked for a tunnel, and its refusal is reported', async () => {
  const { hub, download } = await setUp()
  const proxy = await serve(honest)
  const tunnels = []
  proxy.server.on('connect', (request, socket) => {
    tunnels.push(request.url)
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n')
  })
  vi.stubEnv('HF_ENDPOINT', hub.url.replace('http:', 'https:'))
  vi.stubEnv('HTTPS_PROXY', proxy.url)
  await expect(download()).rejects.toThrow('407')
  expect(tunnels).toEqual([new URL(hub.url).host])
})
