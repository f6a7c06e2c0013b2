import { CairnError, type Credentials, type Principal, type RateLimit } from '@cairn/core/internal'
import type { Sessions } from './dashboard/sessions.js'
import type { Exchange } from './exchange.js'
import type { HttpOptions } from './options.js'

export const METADATA_PATH = '/.well-known/oauth-protected-resource'

/** Finds out who is asking. What they may do is for governance to say, on the bus. */
export class Gate {
  constructor(
    private readonly options: HttpOptions,
    private readonly sessions?: Sessions,
  ) {}

  async admit(exchange: Exchange, bearer = bearerIn(exchange.request)): Promise<Principal> {
    try {
      const credentials = await this.credentialsOf(exchange, bearer)
      const { principal, rateLimit } = await this.options.authenticate(credentials)
      showLimit(exchange, rateLimit)
      exchange.principal = remote(principal, exchange)
      return exchange.principal
    } catch (cause) {
      const { code, details } = CairnError.from(cause)
      if (code === 'UNAUTHENTICATED') exchange.headers['www-authenticate'] = this.challenge(exchange, bearer)
      if (code === 'RATE_LIMITED' && details) {
        showLimit(exchange, details as RateLimit)
        exchange.headers['retry-after'] = String(details.reset)
      }
      throw cause
    }
  }

  /** For a stream, whose key may have been revoked or its grants changed. It uses none of the rate limit. */
  async readmit(exchange: Exchange): Promise<Principal> {
    const credentials = await this.credentialsOf(exchange, bearerIn(exchange.request))
    const { principal } = await this.options.authenticate(credentials, { count: false })
    return remote(principal, exchange)
  }

  /** RFC 9728, which tells an MCP client where to get a token. */
  metadata(exchange: Exchange, path: string): object {
    const { issuer } = this.options
    return {
      resource: `${this.rootOf(exchange)}${path}`,
      resource_name: 'Cairn',
      bearer_methods_supported: ['header'],
      ...(issuer && { authorization_servers: [issuer] }),
    }
  }

  /** Where the client reaches the handler, with no slash at the end. */
  rootOf({ request }: Exchange): string {
    const { publicUrl, basePath = '', proxies } = this.options
    const url = new URL(request.url)
    if (proxies && request.headers.get('x-forwarded-proto')?.startsWith('https')) url.protocol = 'https:'
    return new URL(publicUrl ?? `${url.origin}${basePath}`).href.replace(/\/+$/, '').replaceAll('"', '%22')
  }

  private challenge(exchange: Exchange, bearer: string | undefined): string {
    const metadata = `${this.rootOf(exchange)}${METADATA_PATH}${exchange.route === '/mcp' ? '/mcp' : ''}`
    return `Bearer ${bearer ? 'error="invalid_token", ' : ''}resource_metadata="${metadata}"`
  }

  private async credentialsOf(exchange: Exchange, given: string | undefined): Promise<Credentials> {
    const { headers } = exchange.request
    const { connection } = exchange
    const bearer = given ?? (await this.sessions?.bearerOf(exchange))
    // A browser shows its certificate for any page that asks, so a page's request must bring a token.
    const certificate = connection.certificate && !headers.has('origin') ? connection.certificate : undefined
    const { proxies } = this.options
    // Only the last entries are our own proxies' word. A client can put anything before them.
    const forwarded = proxies ? headers.get('x-forwarded-for')?.split(',').at(-proxies)?.trim() : undefined
    return { bearer, certificate, address: forwarded ? withoutPort(forwarded) : connection.address }
  }
}

export function bearerIn({ headers }: Request): string | undefined {
  return /^Bearer +(\S+) *$/i.exec(headers.get('authorization') ?? '')?.[1]
}

/** No grants would mean the database's owner, which nobody who comes over HTTP is. A caller can only lower itself. */
function remote(principal: Principal, { request }: Exchange): Principal {
  return { ...principal, grants: principal.grants ?? [], ...(request.headers.has('cairn-agent') && { agent: true }) }
}

/** Some balancers add the port, which differs at each connection. */
function withoutPort(address: string): string {
  return address.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2').slice(0, 64)
}

function showLimit({ headers }: Exchange, { limit, remaining, reset }: RateLimit): void {
  headers['ratelimit-limit'] = String(limit)
  headers['ratelimit-remaining'] = String(remaining)
  headers['ratelimit-reset'] = String(reset)
}
