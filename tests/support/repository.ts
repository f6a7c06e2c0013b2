import { execFileSync } from 'node:child_process'
import { mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { tempDir } from './temp-dir.js'

/** A git repository whose commits are a minute apart. Git reads nothing of the real user's. */
export function newRepository(home = tempDir()) {
  const root = join(realpathSync(tempDir()), "Ana's shop")
  let minutes = 0
  function git(...args) {
    const date = new Date(Date.UTC(2025, 0, 1, 0, ++minutes)).toISOString()
    const env = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1', GIT_AUTHOR_DATE: date }
    const identity = ['-c', 'user.name=Ana', '-c', 'user.email=ana@example.com']
    return execFileSync('git', [...identity, ...args], { cwd: root, env, encoding: 'utf8', stdio: 'pipe' }).trim()
  }
  /** A file whose content is null is deleted. */
  function write(files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true })
      if (content === null) rmSync(join(root, path))
      else writeFileSync(join(root, path), content)
    }
  }
  function commit(message, files = {}) {
    write(files)
    git('add', '--all')
    git('commit', '--allow-empty', '--allow-empty-message', '-m', message)
    return git('rev-parse', 'HEAD')
  }
  mkdirSync(root)
  git('init', '--initial-branch=main')
  return { root, git, write, commit }
}
