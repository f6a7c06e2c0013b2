import { join } from 'node:path'
import { defineConfig, type Plugin } from 'vitest/config'
import manifest from './package.json' with { type: 'json' }
import { root } from './scripts/fingerprint.js'
import { bundle } from './tests/bundle.js'

const packages = join(root, 'packages')
const entries: Record<string, string> = manifest.imports

/** Source under test starts processes and reads the template, which exist only once built: give it the built ones. */
const builtEntries: Plugin = {
  name: 'built-entries',
  enforce: 'pre',
  async transform(code, id) {
    const used = Object.entries(entries).filter(([name]) => code.includes(`resolve('${name}')`))
    if (used.length === 0 || id.endsWith('.test.ts')) return undefined
    await bundle()
    return used.reduce((text, [name, file]) => text.replaceAll(`'${name}'`, JSON.stringify(join(root, file))), code)
  },
}

export default defineConfig({
  plugins: [builtEntries],
  resolve: {
    alias: [
      { find: /^@cairn\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@cairn\/([\w-]+)\/(?:internal\/)?([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    typecheck: { enabled: true, include: ['packages/*/src/**/*.test-d.ts'], tsconfig: 'tests/tsconfig.types.json' },
    // Tests stop the background owners that they start. One left by a killed run goes soon after.
    env: { ORT_DISABLE_TELEMETRY: '1', DO_NOT_TRACK: '1', CAIRN_IDLE_SECONDS: '20' },
    // Time-outs only catch hangs: real databases and processes start slowly on a busy machine.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    // Optimising the embedded database's WebAssembly costs each test file more than it saves.
    execArgv: ['--liftoff-only'],
  },
})
