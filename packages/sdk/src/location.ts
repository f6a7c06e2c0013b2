import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CairnError } from '@cairn/core/internal/errors'
import type { Pool } from '@cairn/store'
import envPaths from 'env-paths'

export interface Location {
  /** Absolute, if it is a folder. */
  url: string
  isFolder: boolean
  /** Whether it is a Cairn server. */
  isRemote?: boolean
  /** On a server, if it is not the usual one. */
  schema?: string
  /** The caller's own way to a server. */
  pool?: Pool
}

const POSTGRES = /^postgres(ql)?:\/\//i
const ADDRESS = /^[^/\\]{2,}:\d+(\/|$)/
const HINT = 'Name a folder, memory://, a postgres:// URL, or the https:// URL of a Cairn server.'

export function dataFolder(): string {
  return envPaths('cairn', { suffix: '' }).data
}

export function locate(url: string | undefined, { schema, pool }: Pick<Location, 'schema' | 'pool'> = {}): Location {
  if (pool && url !== undefined) {
    throw new CairnError('INVALID_CONFIG', 'Both a url and a pool were given.', 'Leave one of them out.')
  }
  const location = pool ? { url: 'postgres://', isFolder: false, pool } : locateUrl(url)
  if (POSTGRES.test(location.url)) {
    const inUrl = new URLSearchParams(/\?.*/.exec(location.url)?.[0]).get('schema')
    return { ...location, schema: schema ?? inUrl ?? (process.env.CAIRN_SCHEMA || undefined) }
  }
  if (schema === undefined) return location
  throw new CairnError('INVALID_CONFIG', 'Only a Postgres server has schemas to choose from.', 'Leave the schema out.')
}

function locateUrl(given: string | undefined): Location {
  const url = given ?? (process.env.CAIRN_URL || dataFolder())
  if (typeof url !== 'string' || url.trim() === '') throw new CairnError('INVALID_CONFIG', 'The url is empty.', HINT)
  if (url === 'memory://' || POSTGRES.test(url)) return { url, isFolder: false }
  if (/^https?:\/\//i.test(url)) return { url: serverAt(url), isFolder: false, isRemote: true }
  if (url.startsWith('file:///')) return { url: resolve(fileURLToPath(url)), isFolder: true }
  // A mistyped URL must not become a folder.
  if (ADDRESS.test(url)) {
    const hint = 'Put http:// or https:// before a Cairn server, postgres:// before Postgres, or ./ before a folder.'
    throw new CairnError('INVALID_CONFIG', 'The url is a host and a port, with no scheme.', hint)
  }
  // One letter before the colon is a Windows drive.
  const [, scheme] = /^([a-z][a-z\d+.-]+):/i.exec(url) ?? []
  if (scheme) throw new CairnError('INVALID_CONFIG', `Cairn cannot open this ${scheme}: URL.`, HINT)
  // No shell has expanded a "~" that came from a configuration file.
  return { url: resolve(url.replace(/^~(?=$|[\\/])/, homedir)), isFolder: true }
}

function serverAt(given: string): string {
  const url = URL.parse(given)
  if (url && !(url.username || url.password || url.search || url.hash)) return url.href.replace(/\/+$/, '')
  const hint = 'Write it as https://host:port/path, and give the key as apiKey or CAIRN_API_KEY.'
  throw new CairnError('INVALID_CONFIG', "The server's URL cannot be read, or holds a password or a query.", hint)
}
