// The short run of the suite that `npm run bench -- --only kills` runs at length.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'tsup'
import { expect, test } from 'vitest'
import { killRepeatedly } from '../apps/bench/src/faults/kills.js'
import { root } from '../scripts/fingerprint.js'
import { bundle } from './bundle.js'
import { backends, tempDir } from './support/index.js'

const outDir = tempDir()
const sdk = pathToFileURL(join(await bundle(), 'index.js')).href
await build({
  config: false,
  silent: true,
  entry: [join(root, 'apps/bench/src/faults/victim.ts')],
  outDir,
  format: 'esm',
  outExtension: () => ({ js: '.mjs' }),
  noExternal: [/^@cairn\/(core|llm)/, 'zod', 'eventemitter3', 'env-paths'],
  esbuildPlugins: [
    {
      name: 'sdk',
      setup: (esbuild) => esbuild.onResolve({ filter: /^@cairn\/sdk$/ }, () => ({ path: sdk, external: true })),
    },
  ],
})

test.each(backends)(
  '$name: a kill in each phase loses no acknowledged write, and repeats none',
  async (backend) => {
    const seed = Number(process.env.CAIRN_FAULT_SEED ?? 1)

    const tally = await killRepeatedly({
      victim: join(outDir, 'victim.mjs'),
      seed,
      kills: 5,
      emptyDatabase: backend.url,
    })

    expect(tally.kills).toEqual({ creation: 1, migration: 1, write: 1, import: 1, embedding: 1 })
    expect(tally.acknowledged).toBeGreaterThan(0)
  },
  600_000,
)
