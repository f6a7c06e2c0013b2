import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { modelAvailable } from '@cairn/llm/testing'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { read, root } from '../scripts/fingerprint.js'
import { pages, snippetsOf } from './snippets.js'
import { run } from './support/shell.js'
import { faultsIn } from './support/tarball.js'
import { tempDir } from './support/temp-dir.js'

const BUILD_MS = 900_000

const scratch = tempDir()
const names = readdirSync(join(root, 'packages'))
const { packageManager, version } = JSON.parse(read('package.json'))
const tarballOf = (name) => join(scratch, `cairn-${name}-${version}.tgz`)
let pnpm = ''

beforeAll(async () => {
  await run(root, ['npm', 'run', 'build'])
  // Once, since npx takes longer than the installs.
  pnpm = (await run(root, ['npx', '--yes', '--package', packageManager, '--call', 'command -v pnpm'])).trim()
  await run(root, [pnpm, '--filter', './packages/*', 'pack', '--pack-destination', scratch])
}, BUILD_MS)

/** A project with the tarballs of these packages. pnpm lets a package load only what it declares. */
async function projectWith(...wanted) {
  const folder = join(scratch, wanted.join('+'))
  const sources = (list) => Object.fromEntries(list.map((name) => [`@cairn/${name}`, `file:${tarballOf(name)}`]))
  const manifest = { type: 'module', dependencies: sources(wanted), pnpm: { overrides: sources(names) } }
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  await run(folder, [pnpm, 'install', '--prefer-offline', '--no-frozen-lockfile'])
  return folder
}

describe.each(names)('@cairn/%s', (name) => {
  test('passes publint and are-the-types-wrong', async () => {
    expect(await faultsIn(tarballOf(name))).toEqual([])
  })

  test("installs from its tarball, and its README's example prints what its comments say", async ({ skip }) => {
    skip(name === 'llm' && !(await modelAvailable()))
    const [{ code }] = snippetsOf(`packages/${name}/README.md`, 'ts', 'js')
    const promised = [...code.matchAll(/^ *console\.log\(.*\) \/\/ (.*)$|^\/\/ > (.*)$/gm)].map(([, a, b]) => a ?? b)
    const folder = await projectWith('core', name)
    writeFileSync(join(folder, 'example.js'), ts.transpile(code, { target: 'esnext', module: 'esnext' }))

    const lines = (await run(folder, [process.execPath, 'example.js'])).split('\n')

    expect(promised).not.toEqual([])
    expect(lines).toEqual(expect.arrayContaining(promised))
  })
})

test('core with ledger pulls in no database, model or provider', async () => {
  const installed = readdirSync(join(await projectWith('ledger', 'core'), 'node_modules/.pnpm'))

  const others = installed.flatMap((name) => /^([^@]+)@/.exec(name)?.[1] ?? [])
  expect(others).toEqual(['canonicalize', 'eventemitter3', 'zod'])
})

test('every example in the docs compiles against the built types', async () => {
  const folder = join(root, '.cache/snippets')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const snippets = pages.flatMap((page) => snippetsOf(page, 'ts', 'js'))
  for (const { where, language, code } of snippets)
    writeFileSync(join(folder, `${where.replace(/\W/g, '-')}.m${language}`), code)
  copyFileSync(join(root, 'tests/snippets.d.ts'), join(folder, 'given.d.mts'))
  const built = (name, path) => [
    [name, [`../../${path}/dist/index.d.ts`]],
    [`${name}/*`, [`../../${path}/dist/*.d.ts`]],
  ]
  const paths = [...built('cairn-memory', '.'), ...names.flatMap((name) => built(`@cairn/${name}`, `packages/${name}`))]
  const compilerOptions = { paths: Object.fromEntries(paths), moduleDetection: 'force', allowJs: true }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: '../../tsconfig.base.json', compilerOptions }))

  expect(snippets.length).toBeGreaterThan(40)
  expect(await run(folder, [process.execPath, join(root, 'node_modules/typescript/bin/tsc')])).toBe('')
})
