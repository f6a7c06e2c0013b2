import { execFile } from 'node:child_process'
import { CairnError } from '@cairn/core'

/** A hook that runs Cairn has these set, for a repository that may be another. */
const INHERITED = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined, GIT_PREFIX: undefined }
const TIMEOUT_MS = 300_000

/** What git prints. `settings` go before the command. */
export function runGit(cwd: string, args: string[], settings: string[] = []): Promise<Buffer> {
  const env = { ...process.env, ...INHERITED, GIT_TERMINAL_PROMPT: '0' }
  const options = { cwd, env, encoding: 'buffer', maxBuffer: Infinity, timeout: TIMEOUT_MS } as const
  return new Promise((resolve, reject) => {
    execFile('git', [...settings, ...args], options, (cause, stdout, stderr) =>
      cause ? reject(failed(String(args[0]), cause, `${stderr}\n${stdout}`)) : resolve(stdout),
    )
  })
}

/** What git prints, or nothing if it says no. */
export function askGit(cwd: string, args: string[], settings?: string[]): Promise<string | undefined> {
  return runGit(cwd, args, settings).then(
    (output) => output.toString().trim(),
    () => undefined,
  )
}

function failed(verb: string, cause: { code?: unknown }, output: string): CairnError {
  if (cause.code === 'ENOENT') {
    return new CairnError('GIT_FAILED', 'Cannot run git.', 'Install it, or go without git.', { cause })
  }
  const lines = output.trim().split('\n')
  const reason = lines.find((line) => /^(?:fatal|error|CONFLICT)/.test(line)) ?? lines[0] ?? ''
  // A remote's address may hold a password.
  const message = `git ${verb} failed: ${reason.replace(/\/\/[^/\s]+@/g, '//')}`
  return new CairnError('GIT_FAILED', message, 'Mend that with git in that folder, and run this again.', { cause })
}
