import { lookup } from 'node:dns/promises'
import { isIP } from 'node:net'

/** How a URL is reached. */
export interface Network {
  resolve(host: string): Promise<string[]>
  /** Connects to one of `addresses` and to no other, whatever the host resolves to by then. It follows no redirect. */
  fetch(url: URL, addresses: string[], signal: AbortSignal): Promise<Response>
}

const ACCEPT = 'text/markdown, text/html;q=0.9, application/pdf;q=0.8, */*;q=0.5'

export const internet: Network = {
  async resolve(host) {
    return (await lookup(host, { all: true })).map(({ address }) => address)
  },
  async fetch(url, addresses, signal) {
    const { Agent, fetch } = await import('undici')
    const all = addresses.map((address) => ({ address, family: isIP(address) }))
    const dispatcher = new Agent({
      connect: { autoSelectFamily: true, lookup: (_host, _options, found) => found(null, all) },
    })
    try {
      const headers = { accept: ACCEPT, 'user-agent': 'cairn-memory' }
      return (await fetch(url, { dispatcher, signal, headers, redirect: 'manual' })) as unknown as Response
    } finally {
      // It waits for the body to be read or dropped.
      dispatcher.close().catch(() => {})
    }
  },
}
