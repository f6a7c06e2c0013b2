import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CairnError } from '@cairn/core/errors'
import envPaths from 'env-paths'

export interface Location {
  /** Absolute, if it is a folder. */
  url: string
  isFolder: boolean
}

const HINT = 'Name a folder, memory:// or a postgres:// URL.'

export function dataFolder(): string {
  return envPaths('cairn', { suffix: '' }).data
}

export function locate(given: string | undefined): Location {
  const url = given ?? (process.env.CAIRN_URL || dataFolder())
  if (typeof url !== 'string' || url.trim() === '') throw new CairnError('INVALID_CONFIG', 'The url is empty.', HINT)
  if (url === 'memory://' || /^postgres(ql)?:\/\//i.test(url)) return { url, isFolder: false }
  if (url.startsWith('file:///')) return { url: resolve(fileURLToPath(url)), isFolder: true }
  // A mistyped URL must not become a folder. One letter before the colon is a Windows drive.
  const [, scheme] = /^([a-z][a-z\d+.-]+):/i.exec(url) ?? []
  if (scheme) throw new CairnError('INVALID_CONFIG', `Cairn cannot open this ${scheme}: URL.`, HINT)
  // No shell has expanded a "~" that came from a configuration file.
  return { url: resolve(url.replace(/^~(?=$|[\\/])/, homedir)), isFolder: true }
}
