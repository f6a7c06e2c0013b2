import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { bundle } from '../bundle.js'
import { tempDir } from './temp-dir.js'

const bin = join(await bundle(), 'cairn.js')

/** A user with an empty home folder. Programs get no variable of the real user's, and so touch none of their files. */
export function newUser(variables = {}) {
  const home = realpathSync(tempDir())

  /** An `input` of null leaves stdin open. */
  function start(command, args, { env = {}, input = '', cwd = home } = {}) {
    const child = spawn(command, args, { cwd, env: { HOME: home, CAIRN_IDLE_SECONDS: '20', ...variables, ...env } })
    child.stdin.on('error', () => {})
    if (input !== null) child.stdin.end(input)
    return child
  }
  async function run(command, args, options) {
    const child = start(command, args, options)
    const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
    return { status, stdout, stderr }
  }
  function write(path, content) {
    mkdirSync(dirname(join(home, path)), { recursive: true })
    writeFileSync(join(home, path), content)
    return join(home, path)
  }
  return { home, bin, start, run, write, cairn: (args, options?) => run(process.execPath, [bin, ...args], options) }
}
