import { isIP } from 'node:net'
import { CairnError, cancelled, type Limits } from '@cairn/core/internal'
import { type DocumentFormat, formatByName, formatByType } from '../documents/formats.js'
import { gather } from '../documents/size.js'
import { isEncoding } from '../read/encoding.js'
import { internet, type Network } from './network.js'

const MOST_REDIRECTS = 5
const PATIENCE_MS = 120_000

export interface Downloading {
  limits: Limits
  /** Refuse a host that has any address which is not public, at first and after each redirect. */
  publicOnly: boolean
  signal?: AbortSignal
  network?: Network
}

export interface Download {
  bytes: Buffer
  format?: DocumentFormat
  encoding?: string
}

export function isUrl(path: string): boolean {
  return /^https?:\/\//i.test(path)
}

/** What a document from a URL is known by. */
export function sourceOfUrl(given: string): string {
  return Object.assign(urlOf(given), { hash: '' }).href
}

export async function download(
  given: string,
  { limits, publicOnly, network = internet, ...options }: Downloading,
): Promise<Download> {
  const deadline = new AbortController()
  const timer = setTimeout(() => deadline.abort(), PATIENCE_MS)
  const signal = AbortSignal.any([deadline.signal, ...(options.signal ? [options.signal] : [])])
  try {
    let url = urlOf(given)
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const addresses = await (publicOnly ? publicAddressesOf(url, network) : addressesOf(url, network))
      const { ok, status, headers, body } = await network.fetch(url, addresses, signal)
      if (ok) {
        const type = headers.get('content-type') ?? ''
        const charset = /charset="?([\w-]+)/i.exec(type)?.[1] ?? ''
        return {
          bytes: body ? await gather(body, limits) : Buffer.alloc(0),
          format: formatByType(type) ?? formatByName(url.pathname),
          encoding: isEncoding(charset) ? charset : undefined,
        }
      }
      await body?.cancel()
      const location = status >= 300 && status < 400 && headers.get('location')
      if (!location) throw failed(`its server answered ${status}`)
      url = urlOf(location, url)
    }
    throw failed(`it redirects more than ${MOST_REDIRECTS} times`)
  } catch (error) {
    if (error instanceof CairnError) throw error
    if (options.signal?.aborted) throw cancelled(options.signal.reason)
    const { code, cause } = error as NodeJS.ErrnoException & { cause?: NodeJS.ErrnoException }
    throw failed(
      signal.aborted
        ? `it took more than ${PATIENCE_MS / 1000} seconds`
        : `the connection failed (${cause?.code ?? code ?? 'no answer'})`,
      error,
    )
  } finally {
    clearTimeout(timer)
  }
}

function urlOf(written: string, base?: URL): URL {
  const url = URL.canParse(written, base?.href) ? new URL(written, base) : undefined
  if (url && /^https?:$/.test(url.protocol) && url.username + url.password === '') return url
  const message = `The ${base ? 'URL redirects to one that' : 'URL'} is not http or https, or holds a password.`
  throw new CairnError(
    'INVALID_INPUT',
    message,
    'Give the content instead. A file on your own machine is added with cairn import.',
  )
}

async function addressesOf({ hostname }: URL, network: Network): Promise<string[]> {
  const host = hostname.replace(/^\[|\]$/g, '')
  return isIP(host) ? [host] : network.resolve(host)
}

/** A name that does not exist gets the same answer as a private one, or a caller could map the network by asking. */
async function publicAddressesOf(url: URL, network: Network): Promise<string[]> {
  const { isPublicAddress } = await import('./public-address.js')
  const addresses = await addressesOf(url, network).catch(() => [])
  if (addresses.length > 0 && addresses.every(isPublicAddress)) return addresses
  const hint = 'Check its spelling. For a page of your own network, give its content, or run cairn import URL.'
  throw new CairnError('FORBIDDEN', 'The URL does not lead to a public address.', hint)
}

function failed(why: string, cause?: unknown): CairnError {
  const hint = 'Check that it opens without signing in, or save it and import the file.'
  return new CairnError('FILE_UNREADABLE', `Cannot read the URL: ${why}.`, hint, { cause })
}
