import { readFileSync } from 'node:fs'
import { CairnError } from '@cairn/core/internal/errors'

/** Each is the text of a PEM file. */
export interface TlsOptions {
  /** The authorities to trust, in place of the system's. Default: the file `CAIRN_CA`. */
  ca?: string | Buffer
  /** A client certificate and its key. Default: the files `CAIRN_CLIENT_CERT` and `CAIRN_CLIENT_KEY`. */
  cert?: string | Buffer
  key?: string | Buffer
  passphrase?: string
}

export interface RemoteOptions {
  /** For a Cairn server: an API key or an OIDC token, or a function that gives a fresh one. Default: `CAIRN_API_KEY`. */
  apiKey?: string | (() => string | Promise<string>)
  tls?: TlsOptions
}

const FILES = { ca: 'CAIRN_CA', cert: 'CAIRN_CLIENT_CERT', key: 'CAIRN_CLIENT_KEY' } as const

export async function authorizationOf(apiKey: RemoteOptions['apiKey']): Promise<{ authorization?: string }> {
  const key = (typeof apiKey === 'function' ? await apiKey() : (apiKey ?? process.env.CAIRN_API_KEY))?.trim()
  if (!key) return {}
  if (/^[\x21-\x7e]+$/.test(key)) return { authorization: `Bearer ${key}` }
  const hint = 'Give the key alone, as `cairn keys create` printed it.'
  throw new CairnError('INVALID_CONFIG', 'The API key has a space, or a character that no key has.', hint)
}

export function tlsOf(given: TlsOptions = {}): TlsOptions {
  const unknown = Object.keys(given).find((name) => !(name in FILES) && name !== 'passphrase')
  if (unknown) throw invalid(`There is no option tls.${unknown}.`, 'There are ca, cert, key and passphrase.')
  const tls = { ...given }
  for (const name of ['ca', 'cert', 'key'] as const) {
    const pem = given[name] ?? fileOf(FILES[name])
    if (pem === undefined) continue
    if (!pem.includes('-----BEGIN ')) {
      throw invalid(`The TLS ${name} is not PEM.`, `Give the text of a PEM file, or its path in ${FILES[name]}.`)
    }
    tls[name] = pem
  }
  if (!tls.cert !== !tls.key) throw invalid('A client certificate and its key go together.', 'Give both, or neither.')
  return tls
}

function fileOf(variable: string): Buffer | undefined {
  const path = process.env[variable]
  try {
    return path ? readFileSync(path) : undefined
  } catch (cause) {
    const message = `Cannot read ${path} (${(cause as NodeJS.ErrnoException).code}).`
    throw new CairnError('FILE_UNREADABLE', message, `Correct ${variable}.`, { cause })
  }
}

function invalid(message: string, hint: string): CairnError {
  return new CairnError('INVALID_CONFIG', message, hint)
}
