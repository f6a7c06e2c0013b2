import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { modelAvailable } from '@cairn/llm/testing'
import { beforeAll, describe, expect, test } from 'vitest'
import { root } from '../scripts/fingerprint.js'
import { run } from './support/shell.js'
import { faultsIn } from './support/tarball.js'
import { tempDir } from './support/temp-dir.js'

const INSTALL_MS = 900_000

const hasModel = await modelAvailable()
const scratch = tempDir()
const nodes = { 'this Node': process.execPath, 'Node 24': join(scratch, 'node_modules/node/bin/node') }
const npmInstall = ['npm', 'install', '--prefix', '.', '--no-audit', '--prefer-offline']
const under = (node) => ({ PATH: dirname(nodes[node]) + delimiter + process.env.PATH })

beforeAll(async () => {
  await run(scratch, [...npmInstall, 'node@24.9.0'])
  expect(await run(scratch, ['node', '--version'], under('Node 24'))).toBe('v24.9.0\n')
}, INSTALL_MS)

async function tarball() {
  await run(root, ['npm', 'pack', '--pack-destination', scratch])
  const file = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  )
  expect(await faultsIn(file)).toEqual([])
  return file
}

/** A repository of the files as they are now, committed or not. */
async function gitUrl() {
  const repository = join(scratch, 'repository')
  const files = await run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const file of files.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(repository, file))
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  await run(repository, ['git', 'init'])
  await run(repository, ['git', 'add', '.'])
  await run(repository, ['git', ...author, 'commit', '--no-verify', '-m', 'Snapshot'])
  return `git+${pathToFileURL(repository)}`
}

const program = `import { type Hit, openMemory } from 'cairn-memory'

const memory = await openMemory({ url: 'memory://' })
await memory.remember({ scope: 'ana', kind: 'preference', text: 'Ana is allergic to peanuts' })
const { hits } = await memory.recall({ scope: 'ana', query: 'what should she not eat?' })
await memory.close()
console.log(hits.map((hit: Hit) => hit.text).join())

// @ts-expect-error: a recall needs a query
export const wrong = () => memory.recall({ scope: 'ana' })
`

const adapters = `import { betaMemoryTool } from '@anthropic-ai/sdk/helpers/beta/memory'
import Anthropic from '@anthropic-ai/sdk'
import { generateText, type LanguageModelMiddleware } from 'ai'
import type { Cairn } from 'cairn-memory'
import { memoryMiddleware, memoryTools } from 'cairn-memory/ai'
import { memoryToolHandlers, withMemory as withAnthropic } from 'cairn-memory/anthropic'
import { withMemory } from 'cairn-memory/openai'
import OpenAI from 'openai'

export const uses = (memory: Cairn) => [
  memoryMiddleware(memory) satisfies LanguageModelMiddleware,
  generateText({ model: '', prompt: '', tools: memoryTools(memory) }),
  withMemory(new OpenAI(), memory).responses,
  withAnthropic(new Anthropic(), memory).messages,
  betaMemoryTool(memoryToolHandlers(memory)),
  // @ts-expect-error: there is no such option
  memoryMiddleware(memory, { user: 'ana' }),
  // @ts-expect-error: the copy has the type of the client
  withMemory(new OpenAI(), memory).messages,
  // @ts-expect-error: a view needs a path
  memoryToolHandlers(memory).view({}),
]
`

describe.for([
  { from: 'the packed tarball', source: tarball, installer: 'this Node', possible: true },
  { from: 'a git URL', source: gitUrl, installer: 'Node 24', possible: existsSync(join(root, '.git')) },
])('npm install of $from under $installer', ({ source, installer, possible }) => {
  // Not below the folder that holds Node 24, whose node_modules it would search.
  const app = join(tempDir(), 'app')
  const node = (...args) => run(app, [process.execPath, ...args])

  describe.runIf(possible)('in an empty folder', () => {
    beforeAll(async () => {
      mkdirSync(app)
      await run(app, [...npmInstall, await source()], under(installer))
    }, INSTALL_MS)

    test.for(Object.keys(nodes))('gives a cairn that imports, recalls and verifies on %s', async (name, context) => {
      const env = { ...under(name), CAIRN_URL: join(app, name) }
      const cairn = async (...args) => JSON.parse(await run(app, ['node_modules/.bin/cairn', '--json', ...args], env))
      context.onTestFinished(() => cairn('stop'))

      expect(await cairn('import', join(root, 'scripts/demo.turns.jsonl'))).toMatchObject({ added: 17 })
      const { hits, degraded } = await cairn('recall', 'confirmation code')

      expect(hits[0].text).toContain('HERON-2291')
      if (hasModel) expect(degraded).toEqual([])
      expect(await cairn('verify')).toMatchObject({ ok: true })
    })

    test('gives a dashboard, with the licences of the libraries in it, and without installing them', () => {
      const built = (name) => readFileSync(join(app, 'node_modules/cairn-memory/dist/dashboard', name), 'utf8')

      expect(built(/assets\/main-\w+\.js/.exec(built('index.html'))[0])).toContain('Sign in')
      expect(built('LICENSES.txt')).toMatch(/^react \d/m)
      expect(existsSync(join(app, 'node_modules/react'))).toBe(false)
    })

    test('gives a library with types, whose first example runs, and adapters that fit their frameworks', async () => {
      const load = `for (const name of ['ai', 'anthropic', 'openai'])
        console.log(Object.keys(await import('cairn-memory/' + name)).join())`
      expect(existsSync(join(app, 'node_modules/ai'))).toBe(false)
      expect(await node('--input-type=module', '-e', load)).toBe(
        'memoryMiddleware,memoryTools\nmemoryToolHandlers,withMemory\nwithMemory\n',
      )

      symlinkSync(join(root, 'node_modules/ai'), join(app, 'node_modules/ai'))
      writeFileSync(join(app, 'main.mts'), program)
      writeFileSync(join(app, 'adapters.mts'), adapters)
      const flags = ['--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node']
      const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--typeRoots', join(root, 'node_modules/@types')]
      await node(...tsc, ...flags, 'main.mts', 'adapters.mts')

      expect(await run(app, ['node', 'main.mjs'], under(installer))).toBe(
        hasModel ? 'Ana is allergic to peanuts\n' : '\n',
      )
    })
  })
})
