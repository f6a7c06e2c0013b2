import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join, relative, resolve, sep } from 'node:path'
import type { Ignore } from 'ignore'
import { decodeText } from '../text.js'

/** The `.gitignore` files that bear on a folder. */
export class Gitignore {
  /** The nearest comes first. */
  private constructor(private readonly files: { folder: string; rules: Ignore }[] = []) {}

  /** Those between a folder and the root of its repository. Whoever names a folder that they ignore wants it anyway. */
  static async above(folder: string): Promise<Gitignore> {
    const ancestors: string[] = []
    for (let at = resolve(folder); !existsSync(join(at, '.git')); at = dirname(at)) {
      if (at === dirname(at)) return new Gitignore()
      ancestors.unshift(dirname(at))
    }
    let gitignore = new Gitignore()
    for (const ancestor of ancestors) gitignore = await gitignore.with(ancestor)
    return gitignore.ignores(folder, true) ? new Gitignore() : gitignore
  }

  /** Adds a folder's own, if it has one. */
  async with(folder: string): Promise<Gitignore> {
    const text = await readFile(join(folder, '.gitignore'))
      .then(decodeText)
      .catch(() => '')
    if (text === '') return this
    const { default: ignore } = await import('ignore')
    const rules = ignore({ ignoreCase: false, allowRelativePaths: true }).add(text.normalize('NFC'))
    return new Gitignore([{ folder, rules }, ...this.files])
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.files) {
      const name = relative(folder, path).replaceAll(sep, '/').normalize('NFC')
      const { ignored, unignored } = rules.test(isFolder ? `${name}/` : name)
      if (ignored || unignored) return ignored
    }
    return false
  }
}
