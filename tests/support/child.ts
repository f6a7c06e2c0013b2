import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { onTestFinished } from 'vitest'
import { bundle } from '../bundle.js'

/**
 * Runs a user's program on the built package, with `openMemory`, `args` and `say(value)` at hand. It is killed after
 * the test. `next()` is the next value that it said, or undefined once it has ended. `wrapper` is a command to run it under.
 */
export async function runProgram(source, args = {}, env = {}, wrapper = []) {
  const prelude = `
    import { openMemory } from ${JSON.stringify(pathToFileURL(`${await bundle()}/index.js`).href)}
    const args = ${JSON.stringify(args)}
    const say = (value) => console.log(JSON.stringify(value))
  `
  const [command, ...parameters] = [...wrapper, process.execPath, '--input-type=module', '-e', prelude + source]
  const child = spawn(command, parameters, {
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit').then(([status]) => status)
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const kill = () => {
    child.kill('SIGKILL')
    return exited
  }
  onTestFinished(kill)
  return { child, exited, kill, next: () => lines.next().then(({ value }) => value && JSON.parse(value)) }
}
