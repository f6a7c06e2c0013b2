import { CairnError, type Input, type Requester, type Skill } from '@cairn/core/internal'
import type { GetPromptResult, McpServer, Prompt } from '@modelcontextprotocol/server'
import type { Door } from './door.js'
import type { McpTier } from './options.js'
import { orProtocolError } from './protocol-error.js'
import { readable } from './tools/readable.js'
import { shorten } from './tools/shorten.js'

type Values = Record<string, string | undefined>

interface BuiltIn extends Prompt {
  tier?: McpTier
  get(memory: Requester, values: Values): Promise<GetPromptResult>
}

/** Past this, a list goes out without the skills, so that a database which is slow to open holds up no client. */
const SKILLS_WAIT_MS = 3000

const scopeArgument = { name: 'scope', description: 'A path such as acme/web', required: false }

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

const builtIns: BuiltIn[] = [
  {
    name: 'briefing',
    title: 'Brief me',
    description: 'Start with what is remembered, about a topic or in general',
    arguments: [{ name: 'topic', description: 'What you are working on', required: false }, scopeArgument],
    async get(memory, { topic, scope }) {
      const pack = await memory.request('context', { query: topic, scope })
      return said('This is what is remembered from earlier conversations.', readable('context', pack))
    },
  },
  {
    name: 'remember',
    title: 'Remember this conversation',
    description: 'Keep what this conversation settled',
    get: async () => said(REMEMBER),
  },
  {
    name: 'review',
    title: 'Review proposals',
    description: 'Go through the memories that wait for approval',
    arguments: [scopeArgument],
    tier: 'supervised',
    async get(memory, { scope }) {
      const { items, cursor } = await memory.request('list', { scope, status: 'candidate', order: 'oldest', limit: 20 })
      if (items.length === 0) return said('Tell me that no memory is waiting for review.')
      return said(REVIEW, readable('list', { items: shorten(items), cursor }))
    },
  },
]

/** What a person can start from their client's menu: Cairn's own prompts, and the skills of the default scope. */
export function registerPrompts({ server }: McpServer, door: Door, tiers: readonly McpTier[]): void {
  const offered = builtIns.filter(({ tier }) => !tier || tiers.includes(tier))
  const scope = door.defaultScope

  server.setRequestHandler('prompts/list', async (_, context) => {
    const skills = await skillsInTime(door.enter(context), scope)
    const usable = skills.filter(({ name, problem }) => !problem && !offered.some((prompt) => prompt.name === name))
    return { prompts: [...offered.map(({ tier: _tier, get: _get, ...prompt }) => prompt), ...usable.map(promptOf)] }
  })

  server.setRequestHandler('prompts/get', ({ params: { name, arguments: given = {} } }, context) => {
    // A form leaves an argument that was skipped empty.
    const values = Object.fromEntries(Object.entries(given).filter(([, value]) => value.trim() !== ''))
    const memory = door.enter(context)
    const builtIn = offered.find((prompt) => prompt.name === name)
    return orProtocolError(builtIn?.get(memory, { scope, ...values }) ?? rendered(memory, { scope, name, values }))
  })
}

async function skillsInTime(memory: Requester, scope: string | undefined): Promise<Skill[]> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), SKILLS_WAIT_MS)
  })
  // Why a database does not answer is told by each tool call.
  const listed = await Promise.race([memory.request('skills', { scope }).catch(() => undefined), late])
  clearTimeout(timer)
  return listed?.items ?? []
}

function promptOf({ name, description, parameters }: Skill): Prompt {
  return { name, description, arguments: parameters.map(({ default: _, ...argument }) => argument) }
}

async function rendered(memory: Requester, input: Input<'render'>): Promise<GetPromptResult> {
  try {
    return said((await memory.request('render', input)).text)
  } catch (error) {
    if (!(error instanceof CairnError) || error.code !== 'NOT_FOUND') throw error
    throw new CairnError('INVALID_INPUT', 'There is no prompt of that name.', 'List the prompts again.')
  }
}

function said(...paragraphs: string[]): GetPromptResult {
  return { messages: [{ role: 'user', content: { type: 'text', text: paragraphs.join('\n\n') } }] }
}
