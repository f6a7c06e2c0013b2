import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { chmodSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'
import { realPath } from '../project/repository.js'
import { ConfigFile } from './config-file.js'
import { type Launch, launchOf, shellLine } from './launch.js'
import type { SetupOptions, SetupResult } from './setup.js'
import { Malformed } from './syntax.js'

const HOOKS = ['post-commit', 'post-merge', 'post-rewrite']
const BLOCK = /^# cairn: begin\n[\s\S]*?^# cairn: end\n/m
const SHEBANG = /^#!.*\n/
const SHELL = /^#!.*\b(?:ba|da|k|z)?sh\b[^\r\n]*\n/
const EMPTY = '#!/bin/sh\n'
const BY_HAND = 'Add what `cairn setup git --print` shows to your hooks by hand. Nothing was changed.'

interface GitHooks {
  launch: Launch
  preview(): SetupResult['files']
  write(): SetupResult['files']
}

/** The hooks that import this repository after each change to its history. They never delay or fail git. */
export function gitHooks(options: SetupOptions): GitHooks {
  const home = realPath(resolve(git('rev-parse', '--git-common-dir')))
  const launch = launchOf(`git-${createHash('sha256').update(home).digest('hex').slice(0, 12)}`, options)
  const command = shellLine([launch.command, ...launch.args('import'), '--git'])
  // In the middle of a rebase there is no branch, and post-rewrite follows.
  const block = `# cairn: begin
git symbolic-ref -q HEAD >/dev/null && (${command} </dev/null >"$(git rev-parse --git-dir)/cairn.log" 2>&1 &) || true
# cairn: end
`
  const edits = () => HOOKS.map((name) => editOf(join(home, 'hooks', name), options.remove ? undefined : block))

  function write(): SetupResult['files'] {
    if (
      !options.remove &&
      realPath(resolve(git('rev-parse', '--git-path', 'hooks'))) !== realPath(join(home, 'hooks'))
    ) {
      const message = 'This repository takes its hooks from core.hooksPath, which others may share.'
      throw new CairnError('INVALID_CONFIG', message, BY_HAND)
    }
    const all = edits()
    for (const { file, text } of all) if (text !== file.text) file.prepare()
    return all.map(({ file, text }) => {
      const { path } = file
      if (text === file.text) return { path, changed: false }
      if (text === EMPTY) rmSync(path)
      const backup = text === EMPTY ? undefined : file.write(text)
      if (!file.exists) chmodSync(path, 0o755)
      return { path, changed: true, backup }
    })
  }

  const preview = (): SetupResult['files'] =>
    options.remove
      ? edits().map(({ file, text }) => ({ path: file.path, changed: text !== file.text }))
      : [{ path: join(home, 'hooks', `{${HOOKS}}`), changed: false, text: block }]
  return { launch, preview, write }
}

/** Cairn's lines go first, so that an `exit` of the user's own does not pass them by. */
function editOf(path: string, block: string | undefined): { file: ConfigFile; text: string } {
  try {
    const file = new ConfigFile(path)
    const own = file.text.replace(BLOCK, '')
    if (!block) return { file, text: own }
    if (file.exists && !SHELL.test(own)) throw new Malformed('is no shell script')
    if (file.exists && process.platform !== 'win32' && !(statSync(path).mode & 0o100)) {
      throw new Malformed('is switched off, as it is not executable')
    }
    return { file, text: (own || EMPTY).replace(SHEBANG, (line) => line + block) }
  } catch (cause) {
    if (!(cause instanceof Malformed)) throw cause
    throw new CairnError('INVALID_CONFIG', `${path} ${cause.message}.`, BY_HAND, { cause })
  }
}

function git(...args: string[]): string {
  try {
    return execFileSync('git', args, { encoding: 'utf8', stdio: 'pipe' }).replace(/\r?\n$/, '')
  } catch (cause) {
    const hint = 'Run this in a git repository, with git installed.'
    throw new CairnError('GIT_FAILED', 'Git finds no repository here.', hint, { cause })
  }
}
