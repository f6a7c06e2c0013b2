import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../files.fixture.js'
import { walk } from './walk.js'

const namesIn = async (folder, options = {}) =>
  (await walk(folder, { wanted: (name) => name.endsWith('.md'), ...options })).map(({ name }) => name)

const repository = () =>
  folderWith({
    '.git/HEAD': '',
    '.gitignore': '\uFEFFbuild/\r\n*.draft.md\r\n',
    'build/made.md': '',
    'docs/.gitignore': '!kept.draft.md\n/local.md',
    'docs/cafe\u0301 10.md': '',
    'docs/cafe\u0301 2.md': '',
    'docs/deep/local.md': '',
    'docs/kept.draft.md': '',
    'docs/local.md': '',
    'docs/logo.png': '',
    'docs/plan.draft.md': '',
  })

test('what git ignores is left out, by the rules of the folder and of those above it', async () => {
  const folder = repository()
  const names = ['café 2.md', 'café 10.md', 'deep/local.md', 'kept.draft.md']

  expect(await namesIn(join(folder, 'docs'))).toEqual(names)
  expect(await namesIn(folder)).toEqual(names.map((name) => `docs/${name}`))
  expect(await namesIn(folder, { gitignore: false })).toHaveLength(7)
})

test('an ignored folder is walked when it is the one named', async () => {
  expect(await namesIn(join(repository(), 'build'))).toEqual(['made.md'])
})

test('links are followed unless asked otherwise, and never in a circle', async () => {
  const folder = folderWith({ 'a.md': '' })
  symlinkSync(folder, join(folder, 'circle'))
  symlinkSync(folderWith({ 'b.md': '' }), join(folder, 'out'))

  expect(await namesIn(folder)).toEqual(['a.md', 'out/b.md'])
  expect(await namesIn(folder, { links: false })).toEqual(['a.md'])
})
