import type { Options } from 'tsup'
import * as precomputed from './apps/server/src/precomputed.js'
import { library } from './tsup.base.js'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

/** Puts the values of the CLI's `precomputed.ts` in its place. */
const inlinePrecomputed: Plugin = {
  name: 'inline-precomputed',
  setup(build) {
    const lines = Object.entries(precomputed).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)}`)
    build.onLoad({ filter: /apps.server.src.precomputed\.ts$/ }, () => ({ contents: lines.join('\n') }))
  },
}

/** `cairn-memory`: every workspace package in one build, split so that each entry loads only what it uses. */
export default library(
  {
    index: 'packages/sdk/src/index.ts',
    cairn: 'apps/server/src/cairn.ts',
    'owner-process': 'packages/sdk/src/owner-process.ts',
    'model-worker': 'packages/llm/src/model-worker.ts',
  },
  { dts: { entry: { index: 'packages/sdk/src/index.ts' } }, esbuildPlugins: [inlinePrecomputed] },
)
