import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { CairnError, type Limits } from '@cairn/core'
import { type ListenOptions, listen } from '@cairn/http'
import type { McpTier } from '@cairn/mcp'
import { openMemory } from '@cairn/sdk'
import { locate } from '@cairn/sdk/internal/client'
import { createHttpHandler, type HttpHandlerOptions } from '../http.js'
import { optionsFor } from '../open.js'
import { jsonLog, type Level } from './log.js'

export interface ServeFlags extends Pick<HttpHandlerOptions, 'publicUrl' | 'proxies' | 'dashboard' | 'rateLimit'> {
  port: number
  host: string
  monitorPort?: number
  tlsCert?: string
  tlsKey?: string
  clientCa?: string
  oidcIssuer?: string
  oidcAudience?: string
  oidcJwks?: string
  oidcUserClaim?: string
  oidcGroupsClaim?: string
  lockoutAttempts?: number
  lockoutMinutes?: number
  limit?: Partial<Limits>
  tools?: McpTier[]
  log: Level
  grace: number
  worker: boolean
  migrate: boolean
}

const SECRET_BYTES = 32

/** Serves until `interrupted`, then finishes what it has begun. */
export async function serve(
  url: string | undefined,
  flags: ServeFlags,
  interrupted: AbortSignal,
  onListening: (urls: { url: string; monitorUrl?: string }) => void,
): Promise<void> {
  if (locate(url).isRemote) {
    const hint = 'Give --url or CAIRN_URL a folder or a postgres:// URL.'
    throw new CairnError('INVALID_CONFIG', 'A server needs a database, and this URL is that of another server.', hint)
  }
  const { host, port, monitorPort, worker, migrate } = flags
  const configured = await optionsFor(url)
  const limits = { ...configured.limits, ...flags.limit }
  const [tls, options, log] = [tlsOf(flags), optionsOf(flags), jsonLog(flags.log)]
  const memory = await openMemory({ ...configured, limits, worker, migrate, onError: log.fault })
  try {
    const handler = createHttpHandler(memory, { ...options, maxBodyBytes: limits.requestBytes, log: log.write })
    const { close, ...urls } = await listen(handler, { host, port, monitorPort, tls })
    onListening(urls)
    log.write({ level: 'info', message: 'listening', ...urls })
    if (!interrupted.aborted) await once(interrupted, 'abort')
    log.write({ level: 'info', message: 'shutting down' })
    await close({ graceMs: flags.grace * 1000 })
  } finally {
    await memory.close()
  }
  log.write({ level: 'info', message: 'stopped' })
}

function optionsOf({ oidcIssuer: issuer, oidcAudience: audience, ...flags }: ServeFlags): HttpHandlerOptions {
  const secret = process.env.CAIRN_MCP_SECRET || undefined
  if (secret !== undefined && Buffer.byteLength(secret) < SECRET_BYTES) {
    throw new CairnError('INVALID_CONFIG', 'CAIRN_MCP_SECRET is too short.', '`openssl rand -hex 32` makes one.')
  }
  const claims = { userClaim: flags.oidcUserClaim, groupsClaim: flags.oidcGroupsClaim }
  return {
    publicUrl: flags.publicUrl || undefined,
    proxies: flags.proxies,
    rateLimit: flags.rateLimit,
    lockout: { attempts: flags.lockoutAttempts, minutes: flags.lockoutMinutes },
    oidc: issuer && audience ? { issuer, audience, jwksUri: flags.oidcJwks || undefined, ...claims } : undefined,
    metrics: flags.monitorPort === undefined,
    dashboard: flags.dashboard,
    mcp: { tiers: flags.tools, secret },
  }
}

function tlsOf({ tlsCert, tlsKey, clientCa }: ServeFlags): ListenOptions['tls'] {
  if (!tlsCert || !tlsKey) return undefined
  return { cert: read(tlsCert), key: read(tlsKey), clientCa: clientCa === undefined ? undefined : read(clientCa) }
}

function read(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (cause) {
    const message = `Cannot read ${path} (${(cause as NodeJS.ErrnoException).code}).`
    throw new CairnError('FILE_UNREADABLE', message, 'Give the path of a PEM file.', { cause })
  }
}
