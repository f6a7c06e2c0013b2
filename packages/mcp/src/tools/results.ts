import { CairnError, type Memory, type Operation } from '@cairn/core'
import type { CallToolResult } from '@modelcontextprotocol/server'
import { readable } from './readable.js'
import { shorten } from './shorten.js'

/** The official client drops the connection at a message of 10 MiB. */
const MAX_RESULT_BYTES = 9 * 1024 * 1024

/** Where an output holds many memories. */
const MEMORY_LISTS: Record<string, string> = {
  recall: 'hits',
  list: 'items',
  history: 'items',
  explain: 'items',
  neighbors: 'items',
  path: 'items',
  profile: 'items',
}

/** An operation's output twice: as it is for programs, and in words for a model. */
export function toolResult({ name, effect, tool }: Operation, output: unknown): CallToolResult {
  const structuredContent = withShortTexts(name, output as Record<string, unknown>)
  const result: CallToolResult = {
    content: [{ type: 'text', text: readable(name, structuredContent, tool) }],
    structuredContent,
  }
  return effect === 'read' ? withinOneMessage(result) : result
}

export function withinOneMessage(result: CallToolResult): CallToolResult {
  if (Buffer.byteLength(JSON.stringify(result)) <= MAX_RESULT_BYTES) return result
  return toolError(new CairnError('LIMIT_EXCEEDED', 'The result is too large for one MCP message.', 'Ask for less.'))
}

/** The code comes first in the text. It is not structured content, which older clients would hold to the output schema. */
export function toolError(error: CairnError): CallToolResult {
  return {
    isError: true,
    content: [{ type: 'text', text: `${error.code}: ${error.message}\n${error.hint}` }],
    _meta: { 'cairn/error': error.toJSON() },
  }
}

function withShortTexts(name: string, output: Record<string, unknown>): Record<string, unknown> {
  const field = MEMORY_LISTS[name]
  return field ? { ...output, [field]: shorten(output[field] as Memory[]) } : output
}
