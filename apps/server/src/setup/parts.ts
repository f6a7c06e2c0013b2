import { deadlines } from '../hooks/event.js'
import type { Document } from './document.js'
import { type Launch, runsCairn, shellLine } from './launch.js'
import { Malformed, type Path } from './syntax.js'

/** The client ends a hook this many seconds after its own deadline should have. */
const GRACE_SECONDS = 4

/** Something that Cairn puts into a configuration file. `add` may return a remark for the user. */
export interface Part {
  add(document: Document, launch: Launch): string | undefined
  remove(document: Document): void
}

/** The MCP server. In an entry that is there already, only the command and its arguments are set. */
export function server(section: string, more: object = {}): Part {
  const path = [section, 'cairn']
  return {
    add(document, launch) {
      const held = document.get(path)
      const args = launch.args('mcp')
      if (held === undefined) return void document.set(path, { command: launch.command, args, ...more })
      if (!runsCairn(held, 'mcp')) throw new Malformed('already has a server called cairn, which runs something else')
      const flags = flagsAfter('mcp', Object(held).args)
      const own = flags.filter(([flag]) => flag !== '--url' && !args.includes(flag))
      document.set([...path, 'command'], launch.command)
      document.set([...path, 'args'], [...args, ...own.flat()])
      const url = flags.find(([flag]) => flag === '--url')?.[1]
      return url && !args.includes(url)
        ? 'It used another database until now. To keep that one, give its --url.'
        : undefined
    },
    remove(document) {
      if (!runsCairn(document.get(path), 'mcp')) return
      document.remove(path)
      // Some clients refuse a file of servers that lacks their section.
      if (Object.keys(Object(document.get([]))).length > 1) document.prune([section])
    },
  }
}

/** Each flag with its values. */
function flagsAfter(command: string, args: string[] = []): [string, ...string[]][] {
  const flags: [string, ...string[]][] = []
  for (const arg of args.slice(args.indexOf(command) + 1)) {
    if (String(arg).startsWith('--')) flags.push([arg])
    else flags.at(-1)?.push(arg)
  }
  return flags
}

export const hooks: Part = {
  add(document, launch) {
    const plugins = Object.entries(Object(document.get(['enabledPlugins'])))
    for (const [event, seconds] of Object.entries(deadlines)) {
      const hook = {
        type: 'command',
        command: launch.command,
        args: launch.args('hook'),
        timeout: seconds + GRACE_SECONDS,
      }
      const [held] = ourHooks(document, event)
      if (held) document.set(held, hook)
      else document.set(['hooks', event, document.list(['hooks', event]).length], { hooks: [hook] })
    }
    if (document.get(['disableAllHooks'])) return 'disableAllHooks is set, so nothing will be captured until it is not.'
    if (plugins.some(([name, enabled]) => enabled && name.startsWith('cairn@'))) {
      return 'The Cairn plugin is enabled too, and does the same. Keep one of the two.'
    }
    return undefined
  },
  remove(document) {
    for (const event of Object.keys(Object(document.get(['hooks'])))) {
      for (const path of ourHooks(document, event).reverse()) {
        document.remove(document.list(path.slice(0, -1)).length === 1 ? path.slice(0, -2) : path)
        document.prune(['hooks', event])
        document.prune(['hooks'])
      }
    }
  },
}

function ourHooks(document: Document, event: string): Path[] {
  return document.list(['hooks', event]).flatMap((_, group) => {
    const path = ['hooks', event, group, 'hooks']
    return document.list(path).flatMap((hook, index) => (runsCairn(hook, 'hook') ? [[...path, index]] : []))
  })
}

export const statusLine: Part = {
  add(document, launch) {
    const held = document.get(['statusLine'])
    const command = shellLine([launch.command, ...launch.args('statusline')])
    if (held === undefined) document.set(['statusLine'], { type: 'command', command })
    else if (runsCairn(held, 'statusline')) document.set(['statusLine', 'command'], command)
    else return 'Your own status line is kept. Its script can call cairn statusline.'
    return undefined
  },
  remove(document) {
    if (runsCairn(document.get(['statusLine']), 'statusline')) document.remove(['statusLine'])
  },
}
