import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { newUser } from './support/home.js'
import { openForFile, tempDir } from './support/index.js'
import { anyDatabase } from './support/server.js'
import { NOTHING, newVault } from './support/vault.js'

// Git reads nothing of the real user's, and so has no name to commit under.
const home = tempDir()
const isolated = { HOME: home, XDG_CONFIG_HOME: home, GIT_CONFIG_NOSYSTEM: '1' }
for (const [name, value] of Object.entries(isolated)) vi.stubEnv(name, value)

const url = await anyDatabase()
const memory = await openForFile({ url, embedder: 'none', worker: false })
const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
const withGit = { git: true }

/** Two clones of one bare repository, in step with each other and with one scope unless the second has its own. */
async function twoClones(files, scope?) {
  const remote = tempDir()
  git(remote, 'init', '--bare')
  const clone = (options) => {
    const root = join(tempDir(), 'clone')
    git(home, 'clone', remote, root)
    return newVault(memory, {}, { root, ...options })
  }
  const here = clone({})
  const there = clone({ scope: scope ?? here.scope })
  for (const [path, content] of Object.entries(files)) here.write(path, content)
  for (const vault of [here, there]) expect((await vault.sync(withGit)).problems).toEqual([])
  return { remote, here, there }
}

test('each sync that changes something is one commit, pushed and pulled, and the state stays out of it', async () => {
  const { remote, here, there } = await twoClones({ 'Café.md': 'One' })
  expect(there.files()).toEqual(here.files())

  there.edit('Café.md', 'One', 'Two')
  await memory.remember({ scope: here.scope, title: 'New', text: 'Three' })
  await there.sync(withGit)
  expect(await here.sync(withGit)).toEqual(NOTHING)

  expect(here.files()).toEqual(there.files())
  expect(git(remote, 'log', '--format=%s').split('\n')).toEqual(Array(2).fill('Sync the vault with Cairn'))
  expect(git(remote, 'ls-tree', '-rz', '--name-only', 'HEAD')).toBe('Café.md\0New.md\0')
  expect([git(here.root, 'status', '--short'), await here.texts()]).toEqual(['', ['Three', 'Two']])
})

test('edits of one note in two clones are both kept, with no conflict markers', async () => {
  const { here, there } = await twoClones({ 'Home.md': 'Porto\n', 'Gone.md': 'Old\n' })
  here.edit('Home.md', 'Porto', 'Lisbon')
  here.remove('Gone.md')
  there.edit('Home.md', 'Porto', 'Braga')
  there.edit('Gone.md', 'Old', 'Wanted')
  await here.sync(withGit)

  const { conflicts, problems } = await there.sync(withGit)
  await here.sync(withGit)

  const [{ copy }, ...others] = conflicts.filter(({ copy }) => copy)
  expect([problems, others]).toEqual([[], []])
  expect(there.read('Home.md')).toMatch(/---\nBraga\n$/)
  expect(there.read(copy)).toMatch(/---\nLisbon\n$/)
  expect(here.files()).toEqual(there.files())
  expect(await here.texts()).toEqual(['Braga', 'Wanted'])
})

test('two scopes share a vault through git, and agree on its ids', async () => {
  const { here, there } = await twoClones({ 'A.md': 'One' }, 'colleague')
  await memory.supersede({ id: (await there.named('A')).id, text: 'Two' })

  await there.sync(withGit)
  await here.sync(withGit)

  expect(await there.sync(withGit)).toEqual(NOTHING)
  expect([await here.texts(), here.files()]).toEqual([['Two'], there.files()])
})

test('a clone that lost its files pushes no deletion', async () => {
  const { here, there } = await twoClones({ 'A.md': 'One', 'B.md': 'Two' })
  there.write('C.md', 'Three')
  await there.sync(withGit)
  here.paths().forEach(here.remove)

  expect(await here.sync(withGit)).toMatchObject({ trashed: 0, problems: [] })
  await there.sync(withGit)

  expect([there.paths(), await here.texts()]).toEqual([
    ['A.md', 'B.md', 'C.md'],
    ['One', 'Three', 'Two'],
  ])
})

test('a merge that git cannot make, or a remote that is gone, is a problem, and the sync is still committed', async () => {
  const { here, there } = await twoClones({ 'A.md': 'One', 'board.canvas': '1\n' })
  here.write('board.canvas', '2\n')
  await here.sync(withGit)
  there.write('board.canvas', '3\n')
  there.edit('A.md', 'One', 'Two')

  const unmerged = await there.sync(withGit)
  git(here.root, 'remote', 'set-url', 'origin', join(home, 'nowhere'))
  const unreached = await here.sync(withGit)

  expect(unmerged).toMatchObject({ updated: 1, problems: [{ message: expect.stringContaining('board.canvas') }] })
  expect(unreached).toMatchObject({ written: 1, problems: [{ code: 'GIT_FAILED' }] })
  expect(there.read('board.canvas')).toBe('3\n')
  expect([here, there].map(({ root }) => git(root, 'status', '--short'))).toEqual(['', ''])
})

test("the command commits a vault inside a project, and nothing else of the project's", async () => {
  const user = newUser({ ...isolated, PATH: process.env.PATH, CAIRN_URL: url, CAIRN_EMBEDDER: 'none' })
  user.write('project/notes/A.md', 'One')
  user.write('project/code.js', 'staged')
  const cwd = join(user.home, 'project')
  git(cwd, 'init')
  git(cwd, 'add', 'code.js')

  const { status, stdout } = await user.cairn(['vault', 'sync', 'notes', '--scope', 'command', '--git'], { cwd })

  expect([status, stdout]).toEqual([0, 'Memories: 1 added.\n'])
  expect([git(cwd, 'ls-tree', '-r', '--name-only', 'HEAD'), git(cwd, 'status', '--short')]).toEqual([
    'notes/A.md',
    'A  code.js',
  ])
})
