// Brings dist/ up to date. With --release it is made fit to pack: with types, and with no file of an earlier build.
import { execFileSync } from 'node:child_process'
import { mkdirSync, openSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { dashboardSources, fingerprint, read, root, sources } from './fingerprint.js'

const STAGING = '.cache/build'
const CHUNK = /-[A-Z0-9]{8}\.js$/
const TEMPLATE_INPUTS = ['package.json', 'src/embedded/engine.ts', 'src/embedded/template.ts'].map(
  (path) => `packages/store/${path}`,
)

const release = process.argv.includes('--release')
const { waitForLock } = createRequire(import.meta.url)('fs-native-extensions')

process.chdir(root)
mkdirSync('.cache', { recursive: true })
mkdirSync('dist', { recursive: true })
// Test runs may ask at the same time. The lock goes with this process.
await waitForLock(openSync('.cache/build.lock', 'a'))

await step(['template'], TEMPLATE_INPUTS, buildTemplate)
await step(['dashboard'], dashboardSources, async () => (await import('./build-dashboard.js')).buildDashboard())
if (release) await step(['bundle', 'release'], sources, buildRelease)
else await step(['bundle'], sources, () => bundle({ dts: false }))

/** Runs `make` unless its stamps in dist/ show that the inputs are unchanged. */
async function step(stamps: string[], inputs: string[], make: () => unknown): Promise<void> {
  const current = fingerprint(inputs)
  if (stamps.every((stamp) => read(`dist/.${stamp}`) === current)) return
  await make()
  for (const stamp of stamps) writeFileSync(`dist/.${stamp}`, current)
}

function buildTemplate(): void {
  console.error('Building the empty database that new folders start from')
  const args = ['--import', 'tsx', 'packages/store/src/build-template.ts', 'dist/template.tgz']
  execFileSync(process.execPath, args, { stdio: ['ignore', 2, 2] })
}

async function buildRelease(): Promise<void> {
  const files = await bundle({})
  const stale = readdirSync('dist').filter((file) => file.endsWith('.js') && !files.includes(file))
  for (const file of stale) rmSync(join('dist', file))
}

/** A process that runs from dist/ is unharmed: its chunks stay, and entries are swapped whole, after their chunks. */
async function bundle(options: { dts?: false }): Promise<string[]> {
  console.error('Building cairn-memory')
  const [{ build }, { default: config }] = await Promise.all([import('tsup'), import('../tsup.config.js')])
  await build({ ...config, ...options, config: false, outDir: STAGING, silent: true })
  const files = readdirSync(STAGING).sort((a, b) => Number(CHUNK.test(b)) - Number(CHUNK.test(a)))
  for (const file of files) renameSync(join(STAGING, file), join('dist', file))
  return files
}
