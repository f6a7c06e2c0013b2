import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { onTestFinished, vi } from 'vitest'
import { hashingEmbedder } from './hashing-embedder.js'
import { cacheFolder } from './local/cache-folder.js'
import { EMBEDDING_MODEL } from './local/catalog.js'

/** Where the real embedding model lies, once `modelAvailable` has said yes. */
export const modelFolder = process.env.CAIRN_MODEL_DIR || join(cacheFolder(), 'models', EMBEDDING_MODEL.repository)

/** A server on loopback for the length of one test. */
export async function serve(handler) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request)
    handler(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections())
  onTestFinished(stop)
  return { url: `http://127.0.0.1:${server.address().port}`, requests, server, stop }
}

export async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'cairn llm é-'))
  onTestFinished(() => rm(folder, { recursive: true, force: true }))
  return folder
}

/** Sets variables for one test, without the machine's own proxy and model folders. */
export function useEnvironment(variables) {
  const proxies = ['http_proxy', 'https_proxy', 'no_proxy'].flatMap((name) => [name, name.toUpperCase()])
  for (const name of [...proxies, 'CAIRN_MODEL_DIR', 'CAIRN_RERANKER_DIR']) vi.stubEnv(name, undefined)
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}

/** Puts a server in the hub's place, with an empty cache. */
export async function useHub(handler) {
  const [hub, cacheDir] = [await serve(handler), await temporaryFolder()]
  useEnvironment({ HF_ENDPOINT: hub.url, CAIRN_CACHE_DIR: cacheDir })
  return { ...hub, cacheDir }
}

export function sendJson(response, status, body) {
  response.writeHead(status, { 'content-type': 'application/json', 'retry-after-ms': '1' }).end(JSON.stringify(body))
}

/** Stands in for OpenAI's embeddings route. It holds to the real limits, and answers out of order. */
export async function fakeOpenAi() {
  const bodies = []
  const server = await serve(async (request, response) => {
    const body = await json(request)
    bodies.push(body)
    const sizes = body.input.map((text) => Buffer.byteLength(text))
    const total = sizes.reduce((sum, size) => sum + size, 0)
    if (sizes.length > 2048 || total > 300_000 || sizes.some((size) => size === 0 || size > 8192)) {
      return sendJson(response, 400, { error: { message: 'over a limit' } })
    }
    const vectors = await hashingEmbedder({ dimensions: body.dimensions ?? 256 }).embed(body.input)
    sendJson(response, 200, { data: vectors.map((vector, index) => ({ index, embedding: [...vector] })).reverse() })
  })
  return { ...server, bodies }
}

export const dot = (a, b) => Array.from(a).reduce((sum, value, index) => sum + value * b[index], 0)

/** Whole numbers below a bound, the same for the same seed. */
export function seeded(seed) {
  let state = seed
  return (bound) => {
    state = (state * 48271) % 2147483647
    return state % bound
  }
}
