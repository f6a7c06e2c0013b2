import type { GetPromptResult, McpServer } from '@modelcontextprotocol/server'
import { z } from 'zod'
import type { Door } from './door.js'
import type { McpTier } from './options.js'
import { orProtocolError } from './protocol-error.js'
import { readable } from './tools/readable.js'
import { shorten } from './tools/shorten.js'

const scopeArgument = z.string().optional().describe('A path such as acme/web')

const REMEMBER = [
  'Look back over this conversation for what will still matter in a later one: facts, decisions with their reasons,',
  'preferences and conventions. For each, first recall what is already kept. Supersede what is out of date, and',
  'remember what is new, one to a call, in words that stand on their own. Leave out guesses and secrets.',
  'Then tell me what you kept.',
].join(' ')

const REVIEW = [
  'Take me through the proposed memories below. For each, use explain to show what it rests on, ask for my verdict,',
  'and record that with review. You cannot approve one that you proposed: for those, give me the command',
  '`cairn review ID approve`.',
].join(' ')

/** What a person can start from their client's menu. A form leaves an argument that they skipped empty. */
export function registerPrompts(server: McpServer, door: Door, tiers: readonly McpTier[]): void {
  server.registerPrompt(
    'briefing',
    {
      title: 'Brief me',
      description: 'Start with what is remembered, about a topic or in general',
      argsSchema: optional({ topic: z.string().optional().describe('What you are working on'), scope: scopeArgument }),
    },
    async ({ topic, scope }, context) => {
      const input = { query: topic?.trim() || undefined, scope: scope || door.defaultScope }
      const pack = await orProtocolError(door.enter(context).request('context', input))
      return said('This is what is remembered from earlier conversations.', readable('context', pack))
    },
  )

  server.registerPrompt(
    'remember',
    { title: 'Remember this conversation', description: 'Keep what this conversation settled' },
    () => said(REMEMBER),
  )

  if (!tiers.includes('supervised')) return
  server.registerPrompt(
    'review',
    {
      title: 'Review proposals',
      description: 'Go through the memories that wait for approval',
      argsSchema: optional({ scope: scopeArgument }),
    },
    async ({ scope }, context) => {
      const input = { scope: scope || door.defaultScope, status: 'candidate', order: 'oldest', limit: 20 } as const
      const { items, cursor } = await orProtocolError(door.enter(context).request('list', input))
      if (items.length === 0) return said('Tell me that no memory is waiting for review.')
      return said(REVIEW, readable('list', { items: shorten(items), cursor }))
    },
  )
}

/** A client may send no arguments at all. */
function optional<Shape extends z.ZodRawShape>(shape: Shape): z.ZodPrefault<z.ZodObject<Shape>> {
  return z.object(shape).prefault({} as never)
}

function said(...paragraphs: string[]): GetPromptResult {
  return { messages: [{ role: 'user', content: { type: 'text', text: paragraphs.join('\n\n') } }] }
}
