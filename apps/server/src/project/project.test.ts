import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { operations } from '@cairn/core'
import { afterAll, afterEach, expect, test, vi } from 'vitest'
import { agentScope, projectOf } from './project.js'

const root = realpathSync(mkdtempSync(join(tmpdir(), 'cairn-test-')))
afterAll(() => rmSync(root, { recursive: true }))
afterEach(() => vi.unstubAllEnvs())

function git(cwd, ...args) {
  const env = { PATH: process.env.PATH, HOME: root, GIT_CONFIG_NOSYSTEM: '1' }
  execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args], { cwd, env, stdio: 'pipe' })
}

function folder(path) {
  mkdirSync(join(root, path), { recursive: true })
  return join(root, path)
}

function repository(path, remote?) {
  git(folder(path), 'init', '-b', 'main')
  if (remote) git(folder(path), 'remote', 'add', 'origin', remote)
  return folder(path)
}

test.each([
  ['repositories', repository],
  ['folders', (path) => folder(`plain/${path}`)],
])('%s with like names get valid scopes of their own, none inside another', (_, make) => {
  const paths = ['work/app', 'personal/app', 'a-b', 'a/b', 'a b', 'work/app/inner', '日本語 *', 'x'.repeat(250)]
  const scopes = paths.map((path) => projectOf(make(path)).scope)

  expect(new Set(scopes).size).toBe(paths.length)
  for (const scope of scopes) {
    expect(scope).toMatch(/^default\/[^/]{1,50}$/)
    expect(operations.remember.input.parse({ scope, text: 'x' }).scope).toBe(scope)
  }
})

test('worktrees, subfolders and links share the scope, and each has its branch', () => {
  const main = repository('shared')
  git(main, 'commit', '--allow-empty', '-m', 'First')
  git(main, 'worktree', 'add', '-b', 'fix/login', '../elsewhere')
  git(main, 'worktree', 'add', '--detach', '../detached')
  symlinkSync(main, join(root, 'link'))

  const found = ['shared/src/deep', 'elsewhere', 'detached', 'link'].map((path) => projectOf(folder(path)))

  expect(found.map(({ scope }) => scope)).toEqual(Array(4).fill(projectOf(main).scope))
  expect(found.map(({ branch }) => branch)).toEqual(['main', 'fix/login', undefined, 'main'])
})

test('clones share a scope however the remote is spelled, and that scope is the same in every release', () => {
  const remotes = [
    'https://git.example/acme/web',
    'https://ana:s3cret@git.example/Acme/web.git/',
    'git@git.example:acme/web.git',
    'ssh://git@git.example:2222/acme/web.git',
  ]
  const scopes = remotes.map((remote, index) => projectOf(repository(`clone${index}`, remote)).scope)

  expect(new Set(scopes)).toEqual(new Set(['default/web.092c9ef89c84']))
  expect(projectOf(repository('other', 'git@git.example:ana/web.git')).scope).not.toBe(scopes[0])
})

test('a repository that gets a remote knows the scope that it had', () => {
  const before = projectOf(repository('young'))
  git(folder('young'), 'remote', 'add', 'upstream', 'git@git.example:ana/young.git')

  expect(projectOf(folder('young')).formerScope).toBe(before.scope)
})

test('an exclusion covers the folders below it, and the worktrees of its repositories', () => {
  const secret = repository('clients/secret')
  git(secret, 'commit', '--allow-empty', '-m', 'First')
  git(secret, 'worktree', 'add', '../../outside')
  const file = join(root, 'clients/.cairnignore')
  writeFileSync(file, '')

  const found = ['clients/secret/src', 'outside', 'clients2'].map((path) => projectOf(folder(path)).excludedBy)

  expect(found).toEqual([file, file, undefined])
})

test('a repository of dotfiles does not claim the folders below it', () => {
  vi.stubEnv('HOME', repository('home'))

  expect(projectOf(folder('home/notes')).isRepository).toBe(false)
})

test("a server works in the folder that its client names, under the user's own parent scope", () => {
  vi.stubEnv('CAIRN_PERSONAL_SCOPE', 'acme/ana')
  vi.stubEnv('CAIRN_PROJECT_DIR', 'workspaceFolder')
  vi.stubEnv('CLAUDE_PROJECT_DIR', folder('notes'))

  expect(agentScope()).toMatch(/^acme\/ana\/notes\.\w{12}$/)
})
