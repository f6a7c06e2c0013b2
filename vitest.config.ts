import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@cairn\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@cairn\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    typecheck: { enabled: true, include: ['packages/*/src/**/*.test-d.ts'], tsconfig: 'tests/tsconfig.types.json' },
    env: { ORT_DISABLE_TELEMETRY: '1', DO_NOT_TRACK: '1' },
    // Time-outs only catch hangs: real databases and processes start slowly on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
})
