import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { root } from '../scripts/fingerprint.js'

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))
const runtimeOf = (manifest) => ({
  ...manifest.peerDependencies,
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
})
const isSibling = (name) => name.startsWith('@cairn/')

const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)
const bundled = [...packages, 'apps/server']

/** What a package's shipped source imports: package names, and relative paths as seen from the package. */
function importsOf(folder) {
  const src = join(root, folder, 'src')
  const files = readdirSync(src, { recursive: true }).filter((file) => /(?<!\.test|\.test-d|\.fixture)\.ts$/.test(file))
  const names = new Set<string>()
  const paths = new Set<string>()
  for (const file of files.map((name) => join(src, name))) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (fileName.startsWith('.')) paths.add(relative(join(root, folder), resolve(dirname(file), fileName)))
      else if (!isBuiltin(fileName)) names.add(/^(@[^/]+\/)?[^/]+/.exec(fileName)[0])
    }
  }
  return { names: [...names], paths: [...paths] }
}

describe.each(bundled)('%s', (folder) => {
  const { names, paths } = importsOf(folder)
  const declared = Object.keys(runtimeOf(manifestOf(folder)))

  test('declares all that it imports, and reaches into no other folder', () => {
    expect(paths.length).toBeGreaterThan(0)
    expect(paths.filter((path) => path.startsWith('..'))).toEqual([])
    expect(names.filter((name) => !declared.includes(name))).toEqual([])
  })

  test('has the version of cairn-memory', () => {
    expect(manifestOf(folder).version).toBe(manifestOf('.').version)
  })
})

test.each(packages.filter((folder) => folder !== 'packages/sdk'))('%s imports no sibling but core', (folder) => {
  const used = [...importsOf(folder).names, ...Object.keys(runtimeOf(manifestOf(folder)))]

  expect(used.filter((name) => isSibling(name) && name !== '@cairn/core')).toEqual([])
})

describe('cairn-memory', () => {
  const manifest = manifestOf('.')

  test.each(['dependencies', 'optionalDependencies'])("mirrors the packages' %s, version for version", (field) => {
    const pinned = (each) => Object.entries(each[field] ?? {}).map(([name, version]) => `${name}@${version}`)
    const needed = bundled.flatMap((folder) => pinned(manifestOf(folder))).filter((name) => !isSibling(name))

    expect(pinned(manifest).sort()).toEqual([...new Set(needed)].sort())
  })

  test('names no workspace dependency, which npm could not install', () => {
    expect(JSON.stringify(manifest)).not.toContain('workspace:')
  })

  test('maps every private entry that a package has', () => {
    const entries = Object.assign({}, ...bundled.map((folder) => manifestOf(folder).imports))

    expect(manifest.imports).toEqual(entries)
  })

  test('has a lockfile that names no download address', () => {
    expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:/)
  })
})
