// Behind npm's scripts. It runs before anything is installed, so it is plain JavaScript with no dependencies.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const [task = '', ...args] = process.argv.slice(2)
const read = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : '')

function run(command, commandArgs, options) {
  const { status, error } = spawnSync(command, commandArgs, { cwd: root, stdio: 'inherit', ...options })
  if (error) console.error(`Could not run ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

function install() {
  if (read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml')) return
  const pnpm = JSON.parse(read('package.json')).packageManager
  run('npx', ['--yes', pnpm, 'install', '--frozen-lockfile'], { stdio: ['ignore', 2, 2] })
}

install()
if (task === 'test') run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args])
