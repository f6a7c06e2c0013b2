import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

// Without what npm and the package manager's shims set for this checkout.
const inherited = /^(npm_(?!config_)|npm_config_(local_prefix|save_exact)|NODE_PATH|INIT_CWD|CAIRN_EMBEDDER)/
const usual = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))

/** Runs a program as in a user's shell, with nothing on stdin, and gives its stdout. */
export async function run(cwd, [command, ...args], env = {}) {
  const running = promisify(execFile)(command, args, { cwd, env: { ...usual, ...env } })
  running.child.stdin.end()
  const { stdout } = await running.catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout
}
