import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '..')

const NOT_SOURCE = /^(node_modules|dist|\..*)$|\.(test|test-d|fixture)\.ts$|\.md$/

/** What the all-in-one build is made from. */
export const sources = ['packages', 'apps/server', 'pnpm-lock.yaml', 'tsup.base.ts', 'tsup.config.ts']

/** What the dashboard is made from. Of core it runs only these files, and takes types from the rest. */
export const dashboardSources = [
  'apps/dashboard',
  'packages/core/src/kinds.ts',
  'packages/core/src/model/grants.ts',
  'packages/core/src/model/scope.ts',
  'scripts/build-dashboard.ts',
  'pnpm-lock.yaml',
]

/** Whether dist/ was made from the source as it is. */
export function isBuilt() {
  return read('dist/.bundle') === fingerprint(sources) && read('dist/.dashboard') === fingerprint(dashboardSources)
}

/** A file's text, or '' if there is none. @param {string} path */
export function read(path) {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : ''
}

/** A hash of the source files at or under these paths. @param {string[]} paths */
export function fingerprint(paths) {
  const hash = createHash('sha256')
  for (const file of paths.flatMap(filesOf)) hash.update(`${file}\0`).update(read(file))
  return hash.digest('hex')
}

/** @param {string} path @returns {string[]} */
function filesOf(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path]
  const names = readdirSync(join(root, path)).filter((name) => !NOT_SOURCE.test(name))
  return names.sort().flatMap((name) => filesOf(`${path}/${name}`))
}
