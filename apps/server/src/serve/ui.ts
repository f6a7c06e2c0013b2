import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { type Authenticate, EVERYWHERE, type Requester } from '@cairn/core/internal'
import { createAuthenticator } from '@cairn/governance'
import { listen } from '@cairn/http'
import { locate } from '@cairn/sdk/internal/client'
import { signInLink } from '@cairn/sdk/internal/sign-in-link'
import { createHttpHandler } from '../http.js'
import { connectTo } from '../open.js'
import { jsonLog } from './log.js'

const USUAL_PORT = 7420

/** Gets a link to the dashboard: a server's own, or one that is served on loopback until `interrupted`. */
export async function ui(
  url: string | undefined,
  port: number | undefined,
  interrupted: AbortSignal,
  onLink: (link: { url: string; expiresAt: string }, isServing: boolean) => Promise<void>,
): Promise<void> {
  const location = locate(url)
  if (location.isRemote) return onLink(await signInLink(location.url), false)

  const memory = await connectTo(url, { worker: true })
  try {
    const apiKey = randomBytes(32).toString('hex')
    const authenticate = await asOwner(memory, apiKey)
    const handler = createHttpHandler(memory, {
      authenticate,
      dashboard: true,
      mcp: false,
      log: jsonLog('error').write,
    })
    const server = await listen(handler, { port: port ?? USUAL_PORT }).catch((error: unknown) =>
      port === undefined ? listen(handler, { port: 0 }) : Promise.reject(error),
    )
    try {
      await onLink(await signInLink(server.url, { apiKey }), true)
      if (!interrupted.aborted) await once(interrupted, 'abort')
    } finally {
      await server.close()
    }
  } finally {
    await memory.close()
  }
}

/** Takes a secret that ends with this process for the database's owner, and API keys for what they are. */
async function asOwner(memory: Requester, secret: string): Promise<Authenticate> {
  const { id } = await memory.request('whoami', {})
  const byKey = createAuthenticator(memory)
  const expected = Buffer.from(secret)
  const unlimited = { limit: 1e9, remaining: 1e9, reset: 60 }
  return async (credentials, options) => {
    const given = Buffer.from(credentials.bearer ?? '')
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return byKey(credentials, options)
    return { principal: { id, grants: [{ scope: EVERYWHERE, role: 'admin' }] }, rateLimit: unlimited }
  }
}
