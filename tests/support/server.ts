import { once } from 'node:events'
import { createServer } from 'node:http'
import { createHttpHandler } from '../../apps/server/src/http.js'
import { backends } from './backends.js'
import { afterFile } from './cleanup.js'
import { openForFile } from './open.js'

/** An empty database, on the Postgres server if there is one. */
export const anyDatabase = () => backends.at(-1).url()

/** Serves a listener on a free port of loopback, until the end of the test file. */
export async function serveForFile(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  afterFile(() => server.close().closeAllConnections())
  return { server, url: `http://127.0.0.1:${server.address().port}` }
}

/** A Cairn server in this process. `memory` is its own way in, as the database's owner. */
export async function replica(options, handlerOptions = {}) {
  const memory = await openForFile(options)
  const handler = createHttpHandler(memory, { rateLimit: 1_000_000, ...handlerOptions })
  const served = await serveForFile(handler.listener)
  afterFile(() => handler.close())
  return { memory, handler, ...served }
}

/** Each opens an empty memory for a test file. The remote one has an administrator's key, held by `author`. */
export const contractBackends = [
  ...backends.map(({ name, url }) => ({
    name,
    open: async (options) => openForFile({ ...options, url: await url() }),
  })),
  {
    name: 'remote',
    async open(options) {
      const { memory, url } = await replica({ ...options, url: await anyDatabase() })
      const { key } = await memory.createKey({ scope: '**', role: 'admin', holder: options.author })
      return openForFile({ url, apiKey: key })
    },
  },
]
