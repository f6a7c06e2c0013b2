import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { foldersUpFrom, realPath, repositoryOf } from './repository.js'

/** A file of this name keeps hooks out of its folder and of all below it. */
export const EXCLUSION_FILE = '.cairnignore'

/** What a folder is to Cairn. Memories are filed under `scope`, so the way it is worked out must never change. */
export interface Project {
  name: string
  scope: string
  /** The scope that it had before its repository got a remote. */
  formerScope?: string
  isRepository: boolean
  branch?: string
  /** The file that excludes it. */
  excludedBy?: string
}

/** The parent of every project's scope. A read sees its ancestors, so what is kept here holds everywhere. */
export function personalScope(): string {
  return process.env.CAIRN_PERSONAL_SCOPE || 'default'
}

export function projectOf(given = workingFolder()): Project {
  const folder = realPath(resolve(given))
  const repository = repositoryOf(folder)
  const home = repository?.home ?? folder
  const address = repository?.remote && addressOf(repository.remote, home)
  // A worktree can lie anywhere, and is excluded with its repository.
  const above = new Set([...foldersUpFrom(folder), ...foldersUpFrom(home)])
  return {
    name: nameOf(address ?? home),
    scope: scopeOf(address ?? home),
    formerScope: address && scopeOf(home),
    isRepository: repository !== undefined,
    branch: repository?.branch,
    excludedBy: [...above].map((each) => join(each, EXCLUSION_FILE)).find((file) => existsSync(file)),
  }
}

/** The scope of a command that names none: its repository's, and outside any the personal one. */
export function defaultScope(): string {
  const { scope, isRepository } = projectOf()
  return isRepository ? scope : personalScope()
}

/** The scope of an MCP server that names none. A client may start it anywhere, and say where the work is. */
export function agentScope(): string {
  const { CAIRN_PROJECT_DIR, CLAUDE_PROJECT_DIR } = process.env
  // A client with no folder open leaves its variable unexpanded.
  const folder = [CAIRN_PROJECT_DIR, CLAUDE_PROJECT_DIR].find((each) => each && isAbsolute(each))
  return folder ? projectOf(folder).scope : defaultScope()
}

/** A scope and its ancestors, the nearest first. */
export function scopesSeenFrom(scope: string): string[] {
  return scope.includes('/') ? [scope, ...scopesSeenFrom(scope.slice(0, scope.lastIndexOf('/')))] : [scope]
}

/** The name is for people. The digest tells projects apart, and one segment keeps each out of the others' ancestry. */
function scopeOf(identity: string): string {
  const digest = createHash('sha256').update(identity.normalize('NFC')).digest('hex').slice(0, 12)
  return `${personalScope()}/${nameOf(identity)}.${digest}`
}

function nameOf(identity: string): string {
  const last = identity.normalize('NFC').split(/[\\/]/).at(-1) ?? ''
  const words = last.replace(/\.git$/, '').match(/[\p{L}\p{M}\p{N}._-]+/gu) ?? ['project']
  // A longer name could pass for an API key, which no scope may hold.
  return [...words.join('-').toLowerCase()].slice(0, 22).join('')
}

/** One spelling for a remote, whether it is reached by SSH or HTTPS, and with whichever credentials. */
function addressOf(remote: string, home: string): string {
  const [, host, path] =
    /^(?!file:)[\w+]+:\/\/(?:[^/]*@)?([^/]+?)(?::\d+)?\/(.*)/.exec(remote) ??
    /^(?!file:)(?:[^/@]*@)?([^/\\:]{2,}):(.*)/.exec(remote) ??
    []
  if (path === undefined) return realPath(resolve(home, remote.replace(/^file:\/\//, '')).replace(/[\\/]\.git$/, ''))
  return `${host}/${path.replace(/^\/+|(\.git)?\/*$/g, '')}`.toLowerCase()
}

/** A shell can sit in a folder that has been removed. */
function workingFolder(): string {
  try {
    return process.cwd()
  } catch {
    return process.env.PWD || '/'
  }
}
