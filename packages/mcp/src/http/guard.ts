import { createHash, timingSafeEqual } from 'node:crypto'
import { CairnError } from '@cairn/core'
import { localhostAllowedHostnames, validateHostHeader, validateOriginHeader } from '@modelcontextprotocol/server'

export interface GuardOptions {
  /** Every request must carry it, as `Authorization: Bearer TOKEN`. */
  token?: string
  /** The names that the `Host` and `Origin` headers may have, on any port, besides those of loopback. */
  allowedHosts?: readonly string[]
  /** Leaves `Host` unchecked, for a server that demands a credential of its own. `Origin` is still checked. */
  anyHost?: boolean
}

/** Returns a function that gives the refusal of a request, or nothing if it may pass. */
export function createGuard(options: GuardOptions): (request: Request) => Response | undefined {
  const { token, allowedHosts = [], anyHost } = options
  if (token !== undefined && !/^[\x21-\x7e]{16,}$/.test(token)) {
    const hint = 'Use 16 ASCII characters or more, with no space: `openssl rand -hex 32` makes one.'
    throw new CairnError('INVALID_CONFIG', 'The bearer token is too short, or cannot stand in a header.', hint)
  }
  const hosts = [...localhostAllowedHostnames(), ...allowedHosts.map(hostnameOf)]
  const expected = token === undefined ? undefined : digestOf(token)

  return ({ headers, url }) => {
    // A web page can reach loopback, and can point a name of its own at it.
    if (!anyHost && !validateHostHeader(headers.get('host') ?? new URL(url).host, hosts).ok) {
      return refusal(403, 'This Host is not allowed. Start the server with it among the allowed hosts.')
    }
    if (!validateOriginHeader(headers.get('origin'), hosts).ok) {
      return refusal(403, 'This Origin is not allowed. Start the server with it among the allowed hosts.')
    }
    const [, given = ''] = /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '') ?? []
    if (!expected || timingSafeEqual(digestOf(given), expected)) return undefined
    return refusal(401, "Send the server's token as Authorization: Bearer TOKEN.", { 'www-authenticate': 'Bearer' })
  }
}

export function refusal(status: number, message: string, headers?: Record<string, string>): Response {
  return Response.json({ jsonrpc: '2.0', id: null, error: { code: -32000, message } }, { status, headers })
}

/** A name or an address as a URL spells it: in lower case, with no port, and in brackets if it is IPv6. */
export function hostnameOf(host: string): string {
  const url = [host, `[${host}]`]
    .map((each) => `http://${each.replace(/^https?:\/\//, '')}`)
    .find((each) => URL.canParse(each))
  if (url && !host.includes('*')) return new URL(url).hostname
  const hint = 'Give one name or address, such as memory.example.com.'
  throw new CairnError('INVALID_CONFIG', `${JSON.stringify(host)} is not a host.`, hint)
}

function digestOf(token: string): Buffer {
  return createHash('sha256').update(token).digest()
}
