import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { modelAvailable } from '@cairn/llm/testing'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { root } from '../scripts/fingerprint.js'

const INSTALL_MS = 900_000

const hasModel = await modelAvailable()
const scratch = mkdtempSync(join(tmpdir(), 'cairn-package-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

// As in a user's shell: without what npm and the package manager's shims set for this checkout.
const inherited = /^(npm_(?!config_)|npm_config_(local_prefix|save_exact)|NODE_PATH|INIT_CWD|CAIRN_EMBEDDER)/
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const options = { cwd, env: { ...env, CAIRN_URL: join(cwd, 'data') } }
  return (await promisify(execFile)(command, args, options)).stdout
}

async function tarball(): Promise<string> {
  await run(root, 'npm', 'pack', '--pack-destination', scratch)
  return join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith('.tgz')),
  )
}

/** A repository of the files as they are now, committed or not. */
async function gitUrl(): Promise<string> {
  const repository = join(scratch, 'repository')
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of files.split('\0').filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(repository, file))
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  await run(repository, 'git', 'init')
  await run(repository, 'git', 'add', '.')
  await run(repository, 'git', ...author, 'commit', '--no-verify', '-m', 'Snapshot')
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
  { from: 'the packed tarball', source: tarball, possible: true },
  { from: 'a git URL', source: gitUrl, possible: existsSync(join(root, '.git')) },
])('npm install of $from', ({ source, possible }) => {
  const app = join(scratch, source.name)
  const cairn = async (...args: string[]) =>
    JSON.parse(await run(app, join(app, 'node_modules/.bin/cairn'), '--json', ...args))

  describe.runIf(possible)('in an empty folder', () => {
    beforeAll(async () => {
      mkdirSync(app)
      await run(app, 'npm', 'install', '--prefix', '.', '--no-audit', '--prefer-offline', await source())
      return () => cairn('stop')
    }, INSTALL_MS)

    test('gives a cairn that imports, recalls and verifies', async () => {
      expect(await cairn('import', join(root, 'scripts/demo.turns.jsonl'))).toMatchObject({ added: 17 })
      expect((await cairn('recall', 'confirmation code')).hits[0].text).toContain('HERON-2291')
      expect(await cairn('verify')).toMatchObject({ ok: true })
    })

    test.runIf(hasModel)('gives a cairn that recalls by meaning', async () => {
      await cairn('remember', 'Ana is allergic to peanuts', '--scope', 'ana')

      expect(await cairn('recall', 'what should she not eat?', '--scope', 'ana')).toMatchObject({
        hits: [{ text: 'Ana is allergic to peanuts' }],
        degraded: [],
      })
    })

    test('gives adapters that load with no framework installed, and whose types fit the frameworks', async () => {
      const peers = ['ai']
      const load = `for (const name of ['ai', 'anthropic', 'openai'])
        console.log(Object.keys(await import('cairn-memory/' + name)).join())`

      expect(peers.filter((name) => existsSync(join(app, 'node_modules', name)))).toEqual([])
      expect(await run(app, process.execPath, '--input-type=module', '-e', load)).toBe(
        'memoryMiddleware,memoryTools\nmemoryToolHandlers,withMemory\nwithMemory\n',
      )

      for (const name of peers) symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name))
      writeFileSync(join(app, 'adapters.mts'), adapters)
      const tsc = join(root, 'node_modules/typescript/bin/tsc')
      const flags = ['--strict', '--module', 'nodenext', '--skipLibCheck', '--noEmit']
      expect(await run(app, process.execPath, tsc, ...flags, 'adapters.mts')).toBe('')
    })

    test('gives a library with types, whose first example runs', async () => {
      writeFileSync(join(app, 'main.mts'), program)
      const tsc = join(root, 'node_modules/typescript/bin/tsc')
      const types = ['--typeRoots', join(root, 'node_modules/@types'), '--types', 'node']

      await run(app, process.execPath, tsc, '--strict', '--skipLibCheck', '--module', 'nodenext', ...types, 'main.mts')

      expect(await run(app, process.execPath, 'main.mjs')).toBe(hasModel ? 'Ana is allergic to peanuts\n' : '\n')
    })
  })
})
