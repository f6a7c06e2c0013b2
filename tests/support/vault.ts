import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { newId } from '@cairn/core/internal'
import { tempDir } from './temp-dir.js'

/** A folder to sync with a scope, by default an empty one of a tenant of its own. */
export function newVault(memory, files = {}, { scope = `t${newId()}`, root = join(tempDir(), 'my vault') } = {}) {
  const at = (path) => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    return join(root, path)
  }
  const vault = {
    root,
    scope,
    sync: (more?, options?) => memory.syncVault({ path: root, scope, ...more }, options),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write: (path, content) => writeFileSync(at(path), content),
    edit: (path, from, to) => vault.write(path, vault.read(path).replace(from, to)),
    move: (from, to) => renameSync(join(root, from), at(to)),
    remove: (path) => rmSync(join(root, path), { recursive: true }),
    paths: () =>
      readdirSync(root, { recursive: true })
        .map(String)
        .filter((path) => path.endsWith('.md') && !path.startsWith('.'))
        .sort(),
    files: () => Object.fromEntries(vault.paths().map((path) => [path, vault.read(path)])),
    memories: async (more?) => (await memory.list({ scope, order: 'oldest', limit: 1000, ...more })).items,
    texts: async (more?) => (await vault.memories(more)).map(({ text }) => text).sort(),
    named: async (title) => (await vault.memories()).find((each) => each.title === title),
  }
  mkdirSync(root, { recursive: true })
  for (const [path, content] of Object.entries(files)) vault.write(path, content)
  return vault
}

export const NOTHING = {
  added: 0,
  updated: 0,
  trashed: 0,
  written: 0,
  removed: 0,
  conflicts: [],
  held: [],
  problems: [],
}

export const withoutId = (content) => content.replace(/^cairn-id: \w+\r?\n/m, '')
