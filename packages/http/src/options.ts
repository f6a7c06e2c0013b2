import { type Authenticate, CairnError, type Operation, type Principal, type Requester } from '@cairn/core'

/** What `createMcpHandler` of @cairn/mcp gives. */
export interface McpMount {
  fetch(request: Request, caller: { principal: Principal; defaultScope?: string; traceId?: string }): Promise<Response>
  close(): Promise<void>
}

/** One request. It holds no path, query, body or scope. */
export interface LogRecord {
  level: 'info' | 'error'
  message: 'request'
  method: string
  route: string
  status: number
  ms: number
  traceId: string
  /** The id of the API key. */
  key?: string
  code?: string
  /** What went wrong on the server's side. */
  fault?: string
}

export interface HttpOptions {
  /** Says who a credential belongs to. Every route that touches data asks it first. */
  authenticate: Authenticate
  /** Makes what serves /mcp. */
  mcp?: (memory: Requester) => McpMount | Promise<McpMount>
  /** What comes before each route, where the server that mounts the handler does not take it off. */
  basePath?: string
  /** Where clients reach the handler. Default: as each request says. */
  publicUrl?: string
  /** The OIDC issuer to which MCP clients are sent for a token. */
  issuer?: string
  /** How many proxies of yours add to `X-Forwarded-For`. Default: 0, and the header is ignored. */
  proxies?: number
  /** Operations that plugins add, to be served like Cairn's own. */
  operations?: Operation[]
  /** Default: 32 MiB. */
  maxBodyBytes?: number
  /** Whether /metrics is served, which takes no credential. Default: false. */
  metrics?: boolean
  /** The folder of a built dashboard, to serve at /. Browsers can then sign in. */
  dashboard?: string
  log?: (record: LogRecord) => void
  /** For the OpenAPI document. */
  version?: string
}

/** What the server knows of a connection. */
export interface Connection {
  address?: string
  /** The common name of a client certificate that TLS has verified. */
  certificate?: string
}

export function checkOptions({ authenticate, basePath, publicUrl, proxies = 0, maxBodyBytes = 1 }: HttpOptions): void {
  if (typeof authenticate !== 'function') {
    throw invalid(
      'The handler has no way to check a credential.',
      'Pass authenticate, such as createAuthenticator makes.',
    )
  }
  if (basePath !== undefined && !/^(\/[\w.~-]+)*\/?$/.test(basePath)) {
    throw invalid('The base path is not a plain path.', 'Write it as /api/memory.')
  }
  if (publicUrl !== undefined && !(/^https?:\/\/[^\s"?#@]+$/.test(publicUrl) && URL.canParse(publicUrl))) {
    throw invalid('The public URL cannot be read.', 'Write it as https://memory.example.com.')
  }
  if (!Number.isSafeInteger(proxies) || proxies < 0 || !Number.isSafeInteger(maxBodyBytes) || maxBodyBytes < 1) {
    throw invalid('proxies or maxBodyBytes is out of range.', 'Give a whole number.')
  }
}

function invalid(message: string, hint: string): CairnError {
  return new CairnError('INVALID_CONFIG', message, hint)
}
