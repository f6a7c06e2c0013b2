import { chatGpt } from './chatgpt.js'
import { claudeAi } from './claude-ai.js'
import { claudeCode } from './claude-code.js'
import { codex } from './codex.js'
import type { Format } from './format.js'
import { mem0 } from './mem0.js'
import { memoryGraph } from './memory-graph.js'
import { messages } from './messages.js'
import { plain } from './plain.js'
import { fieldsOf } from './values.js'

/** The first that recognises a value wins. A plain turn may have any other field, so it is asked first. */
const formats = [plain, chatGpt, claudeAi, codex, claudeCode, memoryGraph, messages, mem0]

export function formatOf(value: unknown): Format | undefined {
  if (Array.isArray(value)) return messages.recognises(fieldsOf(value[0])) ? messages : undefined
  return formats.find((format) => format.recognises(fieldsOf(value)))
}
