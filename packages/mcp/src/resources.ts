import type { Requester } from '@cairn/core'
import { type McpServer, ResourceTemplate, type ServerContext, type Variables } from '@modelcontextprotocol/server'
import type { Door } from './door.js'
import { orProtocolError } from './protocol-error.js'
import { readable } from './tools/readable.js'
import { shorten } from './tools/shorten.js'

interface Resource {
  name: string
  /** With `{…}` in it, a template. */
  uri: string
  title: string
  description: string
  mimeType: 'text/plain' | 'application/json'
  read(memory: Requester, given: { scope?: string; id?: string }): Promise<string>
}

const briefing: Resource['read'] = async (memory, { scope }) =>
  readable('context', await memory.request('context', { scope }))

const resources: Resource[] = [
  {
    name: 'briefing',
    uri: 'cairn://briefing',
    title: 'Briefing',
    description: 'What matters most in memory, cited and ready for a prompt',
    mimeType: 'text/plain',
    read: briefing,
  },
  {
    name: 'recent',
    uri: 'cairn://recent',
    title: 'Recent memories',
    description: 'The 20 memories that were kept last',
    mimeType: 'text/plain',
    async read(memory, { scope }) {
      const { items } = await memory.request('list', { scope, limit: 20 })
      return readable('list', { items: shorten(items), cursor: null })
    },
  },
  {
    name: 'scope-briefing',
    uri: 'cairn://briefing/{+scope}',
    title: 'Briefing of a scope',
    description: 'What matters most in one scope, such as acme/web',
    mimeType: 'text/plain',
    read: briefing,
  },
  {
    name: 'memory',
    uri: 'cairn://memory/{id}',
    title: 'Memory',
    description: 'One memory in full, by the id that cites it',
    mimeType: 'application/json',
    read: async (memory, { id = '' }) => JSON.stringify(await memory.request('get', { id })),
  },
]

/** What a person can attach to a conversation. */
export function registerResources(server: McpServer, door: Door): void {
  for (const { name, uri, read, ...about } of resources) {
    const serve = async (url: URL, variables: Variables, context: ServerContext) => {
      const given = { scope: decoded(variables.scope) ?? door.defaultScope, id: decoded(variables.id) }
      const text = await orProtocolError(read(door.enter(context), given), url)
      return { contents: [{ uri: url.href, mimeType: about.mimeType, text }] }
    }
    if (uri.includes('{')) server.registerResource(name, new ResourceTemplate(uri, { list: undefined }), about, serve)
    else server.registerResource(name, uri, about, (url, context) => serve(url, {}, context))
  }
}

function decoded(value: Variables[string] | undefined): string | undefined {
  if (value === undefined) return undefined
  try {
    return decodeURIComponent(String(value))
  } catch {
    // A scope may hold a "%" of its own.
    return String(value)
  }
}
