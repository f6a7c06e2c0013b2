import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createWriteStream, readFileSync, rmSync } from 'node:fs'
import { type AddressInfo, connect, createServer, type Server } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { serve } from '@hono/node-server'
import { standIn } from '../speed/loaded.js'
import { cairnBin, inCheckout } from '../speed/processes.js'

export interface Running {
  url: string
  stop(): Promise<unknown>
}

/** Runs a program that prints `{ url }` once it listens. Its log goes to a file, and it is stopped with SIGKILL. */
export async function start(args: string[], env: NodeJS.ProcessEnv = {}): Promise<Running> {
  const log = join(tmpdir(), `cairn-bench-${crypto.randomUUID()}.log`)
  const stderr = createWriteStream(log)
  await once(stderr, 'open')
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', stderr] })
  stderr.close()
  const closed = once(child, 'close')
  const kill = (): void => {
    child.kill('SIGKILL')
    rmSync(log, { force: true })
  }
  process.once('exit', kill)
  for await (const line of createInterface({ input: child.stdout })) {
    const stop = (): Promise<unknown> => Promise.all([closed, kill(), process.off('exit', kill)])
    return { url: JSON.parse(line).url, stop }
  }
  await closed
  throw new Error(`A server did not start: ${readFileSync(log, 'utf8')}`)
}

/** `cairn serve` with its defaults, but for a rate limit that is counted and never reached. */
export function cairnServe(url: string, embedder: string): Promise<Running> {
  const args = [cairnBin(), 'serve', '--json', '--port', '0', '--rate-limit', '1000000']
  return start(args, { CAIRN_URL: url, CAIRN_EMBEDDER: embedder })
}

/** A Postgres server that nothing else uses, so that it can be crashed. */
export async function ownPostgres(): Promise<Running & { crashAndRecover(): Promise<void> }> {
  const { url: free, stop } = await listening(createServer().listen(0, '127.0.0.1'))
  await stop()
  const { port } = new URL(free)
  const env = { ...process.env, CAIRN_PG_PORT: port, CAIRN_PG_DIR: join(tmpdir(), `cairn-bench-postgres-${port}`) }
  const script = async (task: string): Promise<string> =>
    (await promisify(execFile)('bash', [inCheckout('scripts/postgres.sh'), task], { env })).stdout.trim()
  return {
    url: await script('start'),
    stop: () => script('stop'),
    async crashAndRecover() {
      await script('crash')
      await script('start')
    },
  }
}

/** Gives each connection to the next of `targets`. It checks no health, so a dead one's turn is a broken connection. */
export function balancer(targets: Running[]): Promise<Running> {
  let turn = 0
  const server = createServer({ noDelay: true }, (client) => {
    const { hostname: host, port } = new URL(String(targets[turn++ % targets.length]?.url))
    const replica = connect({ host, port: Number(port), noDelay: true })
    client.on('error', () => replica.destroy()).pipe(replica)
    replica.on('error', () => client.destroy()).pipe(client)
  })
  return listening(server.listen(0, '127.0.0.1'))
}

/** The stand-in embedder behind OpenAI's API, which is how a replica can be given it. */
export function embeddingService(): Promise<Running> {
  async function fetch(request: Request): Promise<Response> {
    const { input } = (await request.json()) as { input: string[] }
    const vectors = await standIn.embed(input, { purpose: 'document' })
    return Response.json({ data: vectors.map((vector, index) => ({ index, embedding: Array.from(vector) })) })
  }
  return listening(serve({ fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false }))
}

async function listening(server: Server): Promise<Running> {
  await once(server, 'listening')
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop: async () => server.close() }
}
