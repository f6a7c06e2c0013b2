import { createHash } from 'node:crypto'
import { CairnError, type Input, isWithin, type Output, parseSelector, type Requester } from '@cairn/core/internal'
import {
  acceptedContent,
  CLIENT_CAPABILITIES_META_KEY,
  type ClientCapabilities,
  type InputRequiredResult,
  inputRequired,
  inputResponse,
  type McpServer,
  type RequestStateCodec,
  type ServerContext,
} from '@modelcontextprotocol/server'
import type { Door } from '../door.js'
import { counted, quote } from './readable.js'

const PREVIEWED = 3
const PREVIEW_LENGTH = 120

interface Asking {
  server: McpServer
  door: Door
  questions: RequestStateCodec<string>
  context: ServerContext
}

/**
 * Returns the question to put to the user, or nothing if the erasure may go ahead. The call comes again with their
 * answer: from the client in the current revision, and from the SDK in the older ones.
 */
export async function confirmErasure(
  input: Input<'erase'>,
  { server, door, questions, context }: Asking,
): Promise<InputRequiredResult | undefined> {
  if (input.dryRun) return undefined
  const memory = door.enter(context)
  const preview = await memory.request('erase', { ...input, dryRun: true })
  const { ids, count, held } = preview
  if (held) {
    const message = 'A legal hold, or a minimum period, keeps some of what would go.'
    throw new CairnError('LEGAL_HOLD', message, 'Tell the user. Nothing was erased.')
  }

  // A yes holds for this caller and exactly these memories. If they have changed since, the user is asked again.
  const subject = JSON.stringify([door.principalOf(context).id, input.id, input.scope, ids.toSorted(), count])
  const digest = createHash('sha256').update(subject).digest('base64url')
  const { inputResponses, requestState, envelope } = context.mcpReq
  if (requestState<string>() === digest && inputResponse(inputResponses, 'erase').kind === 'elicit') {
    if (acceptedContent(inputResponses, 'erase')?.confirm === true) return undefined
    throw new CairnError('CANCELLED', 'The user did not confirm, and nothing was erased.', 'Do not ask again unbidden.')
  }

  const declared = (envelope as Record<string, ClientCapabilities> | undefined)?.[CLIENT_CAPABILITIES_META_KEY]
  if (!canAsk(declared ?? server.server.getClientCapabilities())) {
    const message = "Erasure needs the user's confirmation, and this client cannot ask for it."
    throw new CairnError('FORBIDDEN', message, 'Ask the user to run `cairn erase`, or use forget. Nothing was erased.')
  }
  const erase = inputRequired.elicit({
    message: await questionAbout(memory, input, preview),
    requestedSchema: {
      type: 'object',
      properties: { confirm: { type: 'boolean', title: 'Erase for good', default: false } },
      required: ['confirm'],
    },
  })
  return inputRequired({ inputRequests: { erase }, requestState: await questions.mint(digest) })
}

/** A client that names no mode has forms. */
function canAsk({ elicitation }: ClientCapabilities = {}): boolean {
  return elicitation !== undefined && (elicitation.form !== undefined || elicitation.url === undefined)
}

/** It has none of the agent's own words, such as its reason, which could misstate what is at stake. */
async function questionAbout(memory: Requester, input: Input<'erase'>, preview: Output<'erase'>): Promise<string> {
  const { ids, count, items = [] } = preview
  const where = input.scope ?? String(items[0]?.scope)
  const { path, subtree } = parseSelector(where)
  const elsewhere = count - items.filter(({ scope }) => (subtree ? isWithin(scope, path) : scope === path)).length
  // Another's private memory is erased, but not shown.
  const read = await Promise.allSettled(ids.slice(0, PREVIEWED).map((id) => memory.request('get', { id })))
  const lines = read
    .flatMap((each) => ('value' in each ? each.value.text : []))
    .map((text) => quote(text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH).toWellFormed()}…` : text))
  const also = elsewhere > 0 ? `, and ${counted(elsewhere)} in other scopes that cannot stay without it,` : ''
  return [
    `Erase ${counted(count - elsewhere)} in ${quote(where)}${also} for good? This cannot be undone.`,
    ...lines,
    ...(count > lines.length ? [`and ${count - lines.length} more`] : []),
  ].join('\n')
}
