import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { newId } from '@cairn/core/internal'
import { expect, test, vi } from 'vitest'
import { newUser } from './support/home.js'
import { openForFile, tempDir } from './support/index.js'
import { newRepository } from './support/repository.js'
import { anyDatabase } from './support/server.js'

const home = tempDir()
const isolated = { HOME: home, XDG_CONFIG_HOME: home, GIT_CONFIG_NOSYSTEM: '1' }
for (const [name, value] of Object.entries(isolated)) vi.stubEnv(name, value)

const url = await anyDatabase()
const memory = await openForFile({ url, embedder: 'none', worker: false })

const PAGES = {
  'docs/adr/0001-use-floats.md': '# 1. Use floats\n\n## Status\n\nAccepted\n',
  'docs/adr/0002-use-cents.md':
    '---\nstatus: accepted\naffects: src/money/*.ts\nsupersedes: 1\nimplements: "[Invoices](../specs/invoice-totals.md)"\n---\n# Use cents\n',
  'docs/adr/0003-one-region.md': '---\naffects: [billing]\n---\n# One region\n',
  'docs/specs/invoice-totals.md': '# Invoice totals\n\nThey are summed in [one place](../../lib/sum.ts).\n',
  'services/billing/README.md': '---\ndepends_on: mail\n---\n# Billing\n',
  'services/mail/README.md': '# Mail\n',
  'README.md': '# Shop\n',
}

function newProject(files = {}) {
  const repository = newRepository(home)
  const scope = `t${newId()}`
  repository.commit('Start', files)
  return {
    ...repository,
    scope,
    import: (paths = repository.root) => memory.import({ paths, scope, git: true }),
    commits: async () => (await memory.list({ scope, kind: 'commit', order: 'oldest' })).items,
    ways: async (path) =>
      (await memory.impact({ scope, path })).items.map(({ via }) =>
        via.map(({ relation, kind, title }) => `${relation} ${kind === 'commit' ? title.slice(8) : title}`).join(', '),
      ),
  }
}

test('commits are recorded once, with their author, time and files, whatever those are called', async () => {
  const project = newProject({ 'a.txt': 'a' })
  project.git('config', 'log.showRoot', 'false')
  const hash = project.commit('Round down\n\nBecause of rounding.', { 'src/é "x"\n.ts': 'x', 'a.txt': null })
  project.commit('')
  expect(await project.import()).toEqual({ added: 3, skipped: 0, problems: [] })
  project.commit('Later', { 'b.txt': 'b' })

  expect(await project.import(join(project.root, 'src'))).toEqual({ added: 1, skipped: 3, problems: [] })

  const commits = await project.commits()
  expect(commits.map(({ metadata }) => metadata.files)).toEqual([['a.txt'], ['a.txt', 'src/é "x"\n.ts'], [], ['b.txt']])
  expect(commits[1]).toMatchObject({
    key: hash,
    speaker: 'Ana',
    trust: 'recorded',
    at: expect.stringMatching(/^2025-01-01/),
  })
  expect((await memory.recall({ scope: project.scope, query: 'rounding' })).hits[0].key).toBe(hash)
})

test('an erased commit or page stays erased, an amended commit is there once, and nothing is drawn from any', async () => {
  const project = newProject({ 'adr/0001-x.md': '# X' })
  const { scope } = project
  project.commit('I am vegan')
  await project.import()
  expect((await memory.reflect({ scope })).proposed).toEqual([])
  for (const { id } of (await memory.list({ scope, kind: ['commit', 'adr'] })).items) await memory.erase({ id })
  project.commit('Typo', { 'adr/0001-x.md': '# Y' })
  await project.import()

  project.git('commit', '--amend', '-m', 'No typo')
  await project.import()

  expect((await memory.list({ scope })).items.map(({ text }) => text)).toEqual(['No typo'])
})

test('the history behind a shallow clone comes in once it is fetched', async () => {
  const project = newProject({ a: 'a' })
  project.commit('Second', { b: 'b' })
  project.commit('Third', { c: 'c' })
  const clone = join(tempDir(), 'clone')
  project.git('clone', '--depth=2', '--no-local', '.', clone)
  await project.import(clone)

  project.git('-C', clone, 'fetch', '--unshallow')
  await project.import(clone)

  expect((await project.commits()).map(({ metadata }) => metadata.files)).toEqual([['c'], ['a'], ['b']])
})

test('impact follows patterns, folders and links, and gives the way to each page', async () => {
  const project = newProject(PAGES)
  await project.import()

  expect(await project.ways('./src/money/round.ts')).toEqual([
    'affected_by Use cents',
    'affected_by Use cents, implements Invoice totals',
  ])
  expect(await project.ways('src')).toHaveLength(2)
  expect(await project.ways('services/mail/send.ts')).toEqual([
    'part_of Mail',
    'part_of Mail, needed_by Billing',
    'part_of Mail, needed_by Billing, affected_by One region',
  ])
  expect((await project.ways('services/billing/pay.ts')).sort()).toEqual(['affected_by One region', 'part_of Billing'])
  expect(await project.ways('lib/sum.ts')).toEqual([
    'mentioned_by Invoice totals',
    'mentioned_by Invoice totals, implemented_by Use cents',
  ])
  expect(await project.ways('src/money/notes.txt')).toEqual([])
  await expect(project.ways('../x')).rejects.toMatchObject({ code: 'INVALID_INPUT' })
})

test('what a page affects, its status and its date are read as people write them', async () => {
  const project = newProject({
    'adr/0001-a.md': '---\naffects: [**/*.sql, api/]\n---\n#\u00A0Stars\n\n## Status\n \nProposed',
    'adr/0002-b.md': '---\naffects: lib/a.ts, src/{x,y}/*.ts\n---\n# Commas\n\n## Status: Rejected',
    'adr/0003-c.md': '# Line\n\n| Status | Accepted |\n|---|---|\n| Date | 2021-02-03 |\n\n**Affects:** `ui/`, `*.css`',
  })
  await project.import()

  const paths = ['db/a.sql', 'api/x', 'lib/a.ts', 'src/y/b.ts', 'ui/a.ts', 'a.css', 'src/z/b.ts', 'a']
  const titles = (await Promise.all(paths.map(project.ways))).map((ways) => ways.join().replace('affected_by ', ''))
  expect(titles).toEqual(['Stars', 'Stars', 'Commas', 'Commas', 'Line', 'Line', '', ''])
  const { items } = await memory.decisions({ scope: project.scope })
  expect(items.map(({ status }) => status)).toEqual(['proposed', 'rejected', 'accepted'])
  expect(items[2].at).toBe('2021-02-03T00:00:00.000Z')
})

test('commits are linked by branch and message, to whichever version a page has', async () => {
  const project = newProject(PAGES)
  const { scope, git, commit } = project
  commit('Parse floats, as in ADR-0001', { 'parse.ts': '' })
  git('checkout', '-b', 'ana/adr-3-failover')
  commit('Fail over', { 'failover.ts': '' })
  git('checkout', 'main')
  git('merge', '--no-ff', '--no-edit', 'ana/adr-3-failover')
  commit('Reformat for ADR-3', Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`all/${index}`, ''])))
  git('checkout', '-b', 'feature/invoice-totals')
  commit('Add up', { 'add.ts': '' })
  await project.import()
  project.write({ 'docs/specs/invoice-totals.md': '# Totals\n' })
  await project.import()
  await memory.settle()

  expect((await project.ways('parse.ts')).slice(0, 2)).toEqual([
    'changed_by Parse floats, as in ADR-0001, mentions Use floats',
    'changed_by Parse floats, as in ADR-0001, mentions Use floats, superseded_by Use cents',
  ])
  expect((await project.ways('failover.ts'))[0]).toMatch(/^changed_by Merge branch .*, implements One region$/)
  expect((await project.ways('add.ts'))[0]).toBe('changed_by Add up, implements Totals')
  expect(await project.ways('all/1')).toEqual([])
  const { items } = await memory.neighbors({ scope, of: (await project.commits()).at(-1).id })
  expect(items[1].title).toBe('Totals')
})

test('a page follows its file, but one that a person forgot stays so', async () => {
  const [path, other] = ['adr/0001-x.md', 'adr/0002-y.md']
  const project = newProject({ [path]: '---\naffects: a\n---\n# X', [other]: '# Y' })
  const titles = async () => (await memory.decisions({ scope: project.scope })).items.map(({ title }) => title)
  const change = async (content) => [project.write({ [path]: content }), await project.import()]
  await memory.import({ paths: join(project.root, 'adr'), scope: project.scope })
  await memory.forget({ id: (await memory.decisions({ scope: project.scope, number: 2 })).items[0].id })

  await change('# X')
  expect([await titles(), await project.ways('a')]).toEqual([['X'], []])
  await change('# Dated\n\nDate: 2019-01-01')
  expect(await titles()).toEqual(['Dated'])
  await change('---\nkind: spec\n---\n# Now a spec')
  expect((await memory.list({ scope: project.scope, kind: ['adr', 'spec'] })).items).toMatchObject([{ kind: 'spec' }])
  await change(null)
  expect(await titles()).toEqual([])
  await change('# X')
  expect(await titles()).toEqual(['X'])
})

test('a folder that is no repository is refused, and one with no commit is not', async () => {
  const scope = `t${newId()}`

  await expect(memory.import({ paths: tempDir(), scope, git: true })).rejects.toThrow('is in no git repository')
  expect((await memory.import({ paths: newRepository(home).root, scope, git: true })).added).toBe(0)
})

test("a second repository cannot take a scope's pages away", async () => {
  const project = newProject(PAGES)
  await project.import()

  await expect(project.import(newProject().root)).rejects.toMatchObject({ code: 'INVALID_STATE' })

  expect((await memory.decisions({ scope: project.scope })).items).toHaveLength(3)
})

test("the hook imports each commit beside the user's own hook, and goes without a trace", async () => {
  const user = newUser({ PATH: process.env.PATH, CAIRN_URL: url, CAIRN_EMBEDDER: 'none', GIT_CONFIG_NOSYSTEM: '1' })
  const { root, commit, git } = newRepository(user.home)
  const scope = `t${newId()}`
  const cairn = (args, cwd = root) => user.cairn(args, { cwd })
  const [hook, own] = [join(root, '.git/hooks/post-commit'), '#!/bin/sh\ntouch .git/ran\nexit 0\n']
  writeFileSync(hook, own, { mode: 0o755 })
  expect((await cairn(['setup', 'git', '--scope', scope])).status).toBe(0)

  commit('Start', { ...PAGES, 'src/money/round.ts': '' })

  const log = () => readFileSync(join(root, '.git/cairn.log'), 'utf8')
  await vi.waitFor(() => expect(log()).toContain('Added 6 pages and 1 commit.'), { timeout: 60_000, interval: 200 })
  expect(existsSync(join(root, '.git/ran'))).toBe(true)
  expect((await cairn(['impact', 'money/round.ts', '--scope', scope], join(root, 'src'))).stdout).toContain('Use cents')
  await cairn(['setup', 'git', '--remove'])
  expect([readFileSync(hook, 'utf8'), existsSync(join(root, '.git/hooks/post-merge'))]).toEqual([own, false])
  git('config', 'core.hooksPath', '.husky')
  expect((await cairn(['setup', 'git'])).stderr).toContain('core.hooksPath')
})
