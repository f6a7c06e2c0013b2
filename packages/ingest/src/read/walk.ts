import type { Dirent, Stats } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { Gitignore } from './gitignore.js'

/** Claude Code keeps large tool output in `tool-results`, and Word a lock file beside a document that is open. */
const LEFT_OUT = /^(?:\.|~\$|(?:node_modules|__MACOSX|tool-results)$)/

/** A file, or a file or folder that could not be looked at, whose content is thus unknown and not gone. */
export type Walked = {
  path: string
  /** From the folder that was walked, with forward slashes and composed accents on every system. */
  name: string
} & ({ stats: Stats; real: string } | { error: unknown })

export interface WalkOptions {
  /** Whether a file is of interest, by its name. */
  wanted(name: string): boolean
  /** Default: true. */
  gitignore?: boolean
  /** Whether symbolic links are followed. Default: true. */
  links?: boolean
}

/**
 * The files under a folder, in natural order, without hidden names and what git ignores. It throws if the folder
 * itself cannot be listed.
 */
export async function walk(folder: string, { wanted, gitignore = true, links = true }: WalkOptions): Promise<Walked[]> {
  const found: Walked[] = []
  const entered = new Set<string>()

  async function enter(parent: string, prefix: string, inherited?: Gitignore): Promise<void> {
    const realParent = await realpath(parent)
    if (entered.has(realParent)) return
    entered.add(realParent)
    const entries = await readdir(parent, { withFileTypes: true })
    const rules = entries.some(({ name }) => name === '.gitignore') ? await inherited?.with(parent) : inherited

    async function visit(entry: Dirent, path: string, name: string): Promise<void> {
      const linked = entry.isSymbolicLink()
      if (linked && !links) return
      const type = linked ? await stat(path) : entry
      if (type.isDirectory() && !rules?.ignores(path, true)) return enter(path, `${name}/`, rules)
      if (!type.isFile() || !wanted(name) || rules?.ignores(path, false)) return
      const real = linked ? await realpath(path) : join(realParent, entry.name)
      found.push({ path, name, stats: await stat(path), real })
    }

    for (const entry of entries.filter(({ name }) => !isLeftOut(name)).sort((a, b) => naturally(a.name, b.name))) {
      const [path, name] = [join(parent, entry.name), prefix + entry.name.normalize('NFC')]
      await visit(entry, path, name).catch((error: NodeJS.ErrnoException) => {
        // What went since it was listed is simply not there, but a link that leads nowhere may be a mistake.
        if (error.code !== 'ENOENT' || (entry.isSymbolicLink() && wanted(name))) found.push({ path, name, error })
      })
    }
  }

  await enter(folder, '', gitignore ? await Gitignore.above(folder) : undefined)
  return found
}

export function isLeftOut(name: string): boolean {
  return LEFT_OUT.test(name)
}

let collator: Intl.Collator | undefined

/** Puts day2 before day10. */
export function naturally(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true })
  return collator.compare(a, b)
}
