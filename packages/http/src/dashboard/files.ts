import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { CairnError } from '@cairn/core'
import type { Exchange } from '../exchange.js'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

/** Only the server's own files run or load, and with no Trusted Types policy no string can become markup. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'font', 'img', 'connect'].map((sort) => `${sort}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ')

/** The built dashboard: an `index.html`, and `assets/` whose names change with their content. */
export class Files {
  private readonly assets = new Map<string, { plain: Buffer; gzipped: Buffer }>()

  constructor(private readonly folder: string) {}

  async page(exchange: Exchange): Promise<Response> {
    const { pathname } = new URL(exchange.request.url)
    if (!pathname.endsWith('/')) {
      // All that the page names is relative, so that it works under any prefix.
      return new Response(null, { status: 308, headers: { location: `./${pathname.split('/').at(-1)}/` } })
    }
    Object.assign(exchange.headers, {
      'content-security-policy': POLICY,
      'cross-origin-opener-policy': 'same-origin',
      'referrer-policy': 'same-origin',
    })
    return respond(exchange, 'index.html', await this.read('index.html'))
  }

  async asset(exchange: Exchange): Promise<Response> {
    const { url, headers } = exchange.request
    const [name] = /[\w-]+\.\w+$/.exec(new URL(url).pathname) ?? ['']
    let asset = this.assets.get(name)
    if (!asset) {
      const plain = await this.read(`assets/${name}`)
      asset = { plain, gzipped: await promisify(gzip)(plain) }
      this.assets.set(name, asset)
    }
    const takesGzip = /\bgzip\b(?!;q=0(?![.\d]*[1-9]))/.test(headers.get('accept-encoding') ?? '')
    Object.assign(exchange.headers, {
      'cache-control': 'public, max-age=31536000, immutable',
      vary: 'accept-encoding',
      ...(takesGzip && { 'content-encoding': 'gzip' }),
    })
    return respond(exchange, name, takesGzip ? asset.gzipped : asset.plain)
  }

  private read(path: string): Promise<Buffer> {
    return readFile(join(this.folder, path)).catch((cause: unknown) => {
      throw new CairnError('NOT_FOUND', 'The dashboard has no such file.', 'Load the page again.', { cause })
    })
  }
}

function respond(exchange: Exchange, name: string, body: Buffer): Response {
  return exchange.respond(body, TYPES[extname(name)] ?? 'application/octet-stream')
}
