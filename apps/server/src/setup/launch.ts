import { join, resolve } from 'node:path'
import { locate } from '@cairn/sdk/internal/client'
import { config } from '../config/config.js'
import { stateRoot } from '../hooks/state.js'
import { realPath } from '../project/repository.js'

/** Settings of this shell that decide what is remembered where. A client that is started from a dock has none. */
const CARRIED = [
  'CAIRN_API_KEY',
  'CAIRN_CA',
  'CAIRN_CLIENT_CERT',
  'CAIRN_CLIENT_KEY',
  'CAIRN_CONFIG',
  'CAIRN_EMBEDDER',
  'CAIRN_PERSONAL_SCOPE',
  'CAIRN_SCHEMA',
]
/** Links that outlast an upgrade of Node, which the path that they lead to may not. */
const STABLE_NODES = ['/opt/homebrew/bin/node', '/usr/local/bin/node']

/** How a client starts this very Cairn, with no shell and no PATH. */
export interface Launch {
  command: string
  /** The arguments that run one of Cairn's commands. */
  args(name: 'mcp' | 'hook' | 'statusline' | 'import'): string[]
  /** A file for Node to load, so that a password is neither in the client's configuration nor on a command line. */
  environment: { file: string; variables: Record<string, string> }
}

export function launchOf(client: string, options: { url?: string; scope?: string }): Launch {
  // The client reads the configuration file for itself, and so follows later changes to it.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !config.variables.has(name)))
  const given = options.url ?? (env.CAIRN_URL || undefined)
  const url = given && locate(given).url
  const variables: Record<string, string> = {}
  for (const name of CARRIED) if (env[name]) variables[name] = env[name]
  // A file's name is carried, but never the key itself, which would then lie beside the database.
  if (env.CAIRN_MASTER_KEY_FILE) variables.CAIRN_MASTER_KEY_FILE = resolve(env.CAIRN_MASTER_KEY_FILE)
  if (url && /:\/\/[^/]*:[^/]*@|[?&]password=/.test(url)) variables.CAIRN_URL = url

  const file = join(stateRoot(), `${client}.env`)
  const start = [
    ...(Object.keys(variables).length > 0 ? [`--env-file=${file}`] : []),
    realPath(String(process.argv[1])),
  ]
  const flags = [
    ...(url && !variables.CAIRN_URL ? ['--url', url] : []),
    ...(options.scope ? ['--scope', options.scope] : []),
  ]
  return {
    command: STABLE_NODES.find((link) => realPath(link) === process.execPath) ?? process.execPath,
    args: (name) => [...start, name, ...flags],
    environment: { file, variables },
  }
}

/** Whether an entry runs that command of Cairn, from wherever it was installed and whoever wrote the entry. */
export function runsCairn(entry: unknown, name: string): boolean {
  const { command, args } = Object(entry)
  // With no list of arguments, the command is a shell's line. One that does more than run Cairn is the user's own.
  if (typeof command !== 'string' || (!Array.isArray(args) && /[|;&`]|\$\(/.test(unquoted(command)))) return false
  const words: unknown[] = Array.isArray(args) ? [command, ...args] : (command.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? [])
  const program = words.findIndex((word) => /(^|[\\/'"])cairn(-memory(@.+)?|\.js|\.cmd)?['"]?$/.test(String(word)))
  return program >= 0 && words.includes(name, program + 1)
}

/** For a status line, which only a shell can run. On Windows that is Git Bash, which takes forward slashes. */
export function shellLine(words: string[], platform = process.platform): string {
  return words
    .map((word) => (platform === 'win32' ? word.replaceAll('\\', '/') : word))
    .map((word) => (/^[\w/.:=@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`))
    .join(' ')
}

function unquoted(line: string): string {
  return line.replace(/'[^']*'|"[^"]*"/g, '')
}
