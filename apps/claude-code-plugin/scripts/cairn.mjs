// Runs the installed Cairn, so that the plugin and the command line share one version and one database.
// A plugin is copied as it is and never built, which is why this is JavaScript.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { delimiter, isAbsolute, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const MISSING = 'Cairn is not installed, so nothing is remembered. Install cairn-memory globally, then restart.'

/** The script behind a folder's `cairn`: a link to it, or a shim that names it, as pnpm and Windows have. */
function scriptIn(folder) {
  try {
    const command = realpathSync(join(folder, 'cairn'))
    if (command.endsWith('cairn.js')) return command
    const script = resolve(folder, /\$basedir\/([^"]*cairn\.js)"/.exec(readFileSync(command, 'utf8'))[1])
    return existsSync(script) ? script : undefined
  } catch {
    return undefined
  }
}

const isHook = process.argv[2] === 'hook'
// A relative entry of PATH would let the open project choose what runs.
const script = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute).map(scriptIn).find(Boolean)
try {
  if (!script) throw new Error(MISSING)
  process.argv[1] = script
  await import(pathToFileURL(script).href)
} catch (error) {
  console.error(error.message)
  process.exitCode = isHook ? 0 : 1
}
