import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CairnError } from '@cairn/core/errors'
import envPaths from 'env-paths'

export interface Location {
  /** Absolute, if it is a folder. */
  url: string
  isFolder: boolean
  /** Whether it is a Cairn server. */
  isRemote?: boolean
}

const HINT = 'Name a folder, memory://, a postgres:// URL, or the https:// URL of a Cairn server.'

export function dataFolder(): string {
  return envPaths('cairn', { suffix: '' }).data
}

export function locate(given: string | undefined): Location {
  const url = given ?? (process.env.CAIRN_URL || dataFolder())
  if (typeof url !== 'string' || url.trim() === '') throw new CairnError('INVALID_CONFIG', 'The url is empty.', HINT)
  if (url === 'memory://' || /^postgres(ql)?:\/\//i.test(url)) return { url, isFolder: false }
  if (/^https?:\/\//i.test(url)) return { url: serverAt(url), isFolder: false, isRemote: true }
  if (url.startsWith('file:///')) return { url: resolve(fileURLToPath(url)), isFolder: true }
  // A mistyped URL must not become a folder. One letter before the colon is a Windows drive.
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
