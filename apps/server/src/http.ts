// `cairn-memory/http`: the HTTP handler, with governance's credentials and MCP put in.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { type AuthenticatorOptions, CairnError, type Requester } from '@cairn/core'
import { createAuthenticator } from '@cairn/governance'
import { createHttpHandler as createBareHandler, type HttpHandler, type HttpOptions } from '@cairn/http'
import type { McpOptions } from '@cairn/mcp'
import { version } from './precomputed.js'
import { whenNeeded } from './when-needed.js'

export type { Connection, HttpHandler, LogRecord } from '@cairn/http'

export interface HttpHandlerOptions
  extends Partial<Omit<HttpOptions, 'mcp' | 'dashboard' | 'issuer' | 'version'>>,
    AuthenticatorOptions {
  /** With false, /mcp is not served. */
  mcp?: false | Pick<McpOptions, 'tiers' | 'secret'>
  /** Whether the dashboard is served at /. Default: false. */
  dashboard?: boolean
}

/** Given a function, it opens the memory at the first request, and again at the next if that failed. */
export function createHttpHandler(
  source: Requester | (() => Promise<Requester>),
  { oidc, rateLimit, lockout, mcp = {}, dashboard, ...options }: HttpHandlerOptions = {},
): HttpHandler {
  const memory = typeof source === 'function' ? whenNeeded(source) : source
  if (typeof memory?.request !== 'function') {
    const hint = 'Pass the result of `await openMemory()`, or a function that opens it.'
    throw new CairnError('INVALID_CONFIG', 'The memory is not an open one.', hint)
  }
  const allowedHosts = options.publicUrl ? [options.publicUrl] : []
  const mountMcp: HttpOptions['mcp'] = async (counted) =>
    (await import('@cairn/mcp')).createMcpHandler(counted, { ...mcp, version, allowedHosts, anyHost: true })

  return createBareHandler(memory, {
    ...options,
    authenticate: options.authenticate ?? createAuthenticator(memory, { oidc, rateLimit, lockout }),
    mcp: mcp ? mountMcp : undefined,
    dashboard: dashboard ? dirname(createRequire(import.meta.url).resolve('#dashboard')) : undefined,
    issuer: oidc?.issuer,
    version,
  })
}
