// Behind npm's scripts: installs and builds what is missing, then runs a task. What it says goes to stderr.
// It runs before anything is installed, so it is plain JavaScript with no dependencies.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isBuilt, read, root } from './fingerprint.js'

const [task = '', ...args] = process.argv.slice(2)
const { INIT_CWD: caller = process.cwd(), npm_command, npm_config_user_agent = '' } = process.env
/** @type {import('node:child_process').SpawnSyncOptions} */
const aside = { stdio: ['ignore', 2, 2] }

/** @param {string} command @param {string[]} words @param {typeof aside} [options] */
function run(command, words, options) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' }
  const { status, error } = spawnSync(command, words, { cwd: root, stdio: 'inherit', env, ...options })
  if (error) console.error(`Could not run ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

/** @param {string[]} words */
function pnpm(...words) {
  const { packageManager } = JSON.parse(read('package.json'))
  run('npx', ['--yes', packageManager, ...words], { ...aside, shell: process.platform === 'win32' })
}

/** @param {string} script @param {string[]} [words] @param {typeof aside} [options] */
function tsx(script, words = [], options = {}) {
  run(process.execPath, [join(root, 'node_modules/tsx/dist/cli.mjs'), join(root, script), ...words], options)
}

function install() {
  if (read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml')) return
  console.error('Installing')
  const quiet = ['--loglevel=error', '--config.update-notifier=false', '--config.confirmModulesPurge=false']
  pnpm('install', '--frozen-lockfile', '--prod=false', ...quiet)
}

function build() {
  install()
  if (!isBuilt()) tsx('scripts/build.ts', [], aside)
}

/** @type {Record<string, () => unknown>} */
const tasks = {
  install,
  start() {
    build()
    if (args.length === 0) return tsx('scripts/demo.ts')
    process.chdir(caller)
    process.argv.splice(1, 2, join(root, 'dist/cairn.js'))
    return import(pathToFileURL(join(root, 'dist/cairn.js')).href)
  },
  test() {
    build()
    run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args])
  },
  bench() {
    build()
    pnpm('exec', 'turbo', 'run', 'build', '--filter=@cairn/bench...', '--output-logs=errors-only', '--', '--no-dts')
    run(process.execPath, [join(root, 'apps/bench/dist/index.js'), ...args], { cwd: caller })
  },
  build() {
    install()
    pnpm('exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...args)
    tsx('scripts/build.ts', ['--release'], aside)
  },
  // Runs before a pack and for an install from git, where npm has installed the tools itself.
  prepare() {
    if (npm_command === 'install' && npm_config_user_agent.startsWith('pnpm')) return
    if (!read('node_modules/tsup/package.json')) install()
    tsx('scripts/build.ts', ['--release'], aside)
  },
}

await tasks[task]?.()
