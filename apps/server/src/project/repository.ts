// Git's files are read directly: starting git would double the time of a prompt hook, and it may not be installed.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join, relative, resolve } from 'node:path'

export interface Repository {
  /** The folder of its first worktree, or of a bare repository. All its worktrees have the same. */
  home: string
  /** The URL of `origin`, or else of its first remote. */
  remote?: string
  branch?: string
}

/** The repository that a folder lies in. The folder must be a real path. */
export function repositoryOf(folder: string): Repository | undefined {
  for (const root of foldersUpFrom(folder)) {
    const link = /^gitdir: (.+)/.exec(read(root, '.git'))?.[1]
    const gitDir = resolve(root, link?.trim() ?? '.git')
    const head = read(gitDir, 'HEAD')
    if (!head) continue
    // A repository of dotfiles does not make one project of everything below the home folder.
    if (root !== folder && root === realPath(homedir())) return undefined
    const common = realPath(resolve(gitDir, read(gitDir, 'commondir').trim()))
    return {
      home: basename(common) === '.git' ? dirname(common) : common,
      remote: remoteIn(read(common, 'config')),
      // With reftable, HEAD is a stub that names the branch ".invalid".
      branch: /^ref: refs\/heads\/([^.].*)/.exec(head)?.[1],
    }
  }
  return undefined
}

/** A path from the root of the worktree that it lies in. Outside any, as it was given. */
export function pathInRepository(given: string): string {
  const path = realPath(resolve(given))
  const root = foldersUpFrom(path).find((folder) => existsSync(join(folder, '.git')))
  return root === undefined ? given : relative(root, path) || '.'
}

export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}

/** A path with its links resolved, as far as it exists: a transcript can name a folder that has since gone. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
  }
}

function remoteIn(config: string): string | undefined {
  const urls = new Map<string, string>()
  let remote: string | undefined
  for (const line of config.split(/\r?\n/)) {
    if (/^\s*\[/.test(line)) remote = /^\s*\[remote\s+"(.*)"\]/i.exec(line)?.[1]
    const [, quoted, url = quoted] = /^\s*url\s*=\s*(?:"(.+)"|([^#;]*[^#;\s]))/i.exec(line) ?? []
    if (remote && url && !urls.has(remote)) urls.set(remote, url)
  }
  return urls.get('origin') ?? [...urls.values()][0]
}

function read(folder: string, name: string): string {
  try {
    return readFileSync(join(folder, name), 'utf8')
  } catch {
    return ''
  }
}
