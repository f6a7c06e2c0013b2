import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import type { Options } from 'tsup'
import * as precomputed from './apps/server/src/precomputed.js'
import { library, UNCHECKED } from './tsup.base.js'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

/** Puts the values of the CLI's `precomputed.ts` in its place. */
const inlinePrecomputed: Plugin = {
  name: 'inline-precomputed',
  setup(build) {
    const lines = Object.entries(precomputed).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)}`)
    build.onLoad({ filter: /apps.server.src.precomputed\.ts$/ }, () => ({ contents: lines.join('\n') }))
  },
}

/** Every command loads these, and finding their files would cost it most of a Node start. */
const inlined = ['commander', 'env-paths']

const keepLicences: Plugin = {
  name: 'keep-licences',
  setup(build) {
    const licenceOf = (name: string) => readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file))
    const texts = inlined.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/${licenceOf(name)}`, 'utf8')}`)
    build.onEnd(() => {
      mkdirSync(String(build.initialOptions.outdir), { recursive: true })
      writeFileSync(`${build.initialOptions.outdir}/LICENSES.txt`, texts.join('\n'))
    })
  },
}

/** The entries that users import. */
const exported = {
  index: 'packages/sdk/src/index.ts',
  http: 'apps/server/src/http.ts',
  ai: 'packages/sdk/src/adapters/ai.ts',
  anthropic: 'packages/sdk/src/adapters/anthropic.ts',
  openai: 'packages/sdk/src/adapters/openai.ts',
  plugins: 'packages/sdk/src/plugins.ts',
  testing: 'packages/sdk/src/testing.ts',
}

/** `cairn-memory`: every workspace package in one build, split so that each entry loads only what it uses. */
export default library(
  {
    ...exported,
    cairn: 'apps/server/src/cairn.ts',
    'owner-process': 'packages/sdk/src/owner-process.ts',
    'document-worker': 'packages/ingest/src/document-worker.ts',
    'model-worker': 'packages/llm/src/model-worker.ts',
  },
  {
    dts: { entry: exported, compilerOptions: UNCHECKED },
    esbuildPlugins: [inlinePrecomputed, keepLicences],
    noExternal: inlined,
    // Commander is CommonJS, and requires only Node's own modules.
    banner: { js: 'const require = process.getBuiltinModule;' },
  },
)
