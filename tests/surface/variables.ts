import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/fingerprint.js'

/** The environment variables that the source names. */
export function variables() {
  const folders = ['apps/server', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)]
  const sources = folders.flatMap((folder) =>
    readdirSync(join(root, folder, 'src'), { recursive: true })
      .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
      .map((file) => readFileSync(join(root, folder, 'src', file), 'utf8')),
  )
  return [...new Set(sources.join(' ').match(/CAIRN_[A-Z_]+/g))]
}
