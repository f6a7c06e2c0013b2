import type { Turn } from './format.js'
import { type Fields, fieldsOf, listOf, nameOf, parseJson, textOf } from './values.js'
import { withoutPrivate } from './words.js'

const MAX_LENGTH = 160

/** The arguments that say what a call was about, best first. The others can hold whole files. */
const TELLING = 'command cmd file_path notebook_path pattern query url path title description skill name'.split(' ')

const PATCHED_FILE = /^\*{3} (?:Add|Update|Delete) File: (.+)/gm

/** A tool call as a turn of one line, such as `[tool] Bash: npm test`. Its input is an object, or the JSON of one. */
export function traceOf(name: unknown, input: unknown): Turn {
  const tool = oneLine(nameOf(name) ?? '') || 'unnamed'
  const subject = oneLine(subjectOf(typeof input === 'string' ? (parseJson(input) ?? input) : input))
  return { speaker: 'assistant', text: `[tool] ${tool}${subject && `: ${subject}`}`, metadata: { tool } }
}

/** The traces of the calls among the blocks of an Anthropic message. */
export function tracesIn(content: unknown): Turn[] {
  return listOf(content)
    .map(fieldsOf)
    .filter(isCall)
    .map(({ name, input }) => traceOf(name, input))
}

export function isCall({ type }: Fields): boolean {
  return textOf(type).endsWith('tool_use')
}

function subjectOf(input: unknown): string {
  const fields = typeof input === 'string' ? { command: input } : fieldsOf(input)
  const subject = TELLING.map((name) => textOf(fields[name]) || commandOf(fields[name])).find(Boolean) ?? ''
  return Array.from(subject.matchAll(PATCHED_FILE), ([, path]) => path).join(', ') || subject
}

/** A command that is given as its words, without the shell that runs it. */
function commandOf(value: unknown): string {
  const words = listOf(value).map(textOf)
  return words.slice(/^-l?c$/.test(words[1] ?? '') ? 2 : 0).join(' ')
}

/** Cuts between words, since half a secret would no longer be recognised and redacted. */
function oneLine(text: string): string {
  const whole = withoutPrivate(text).trim()
  const [first = ''] = whole.split(/[\n\r\u2028\u2029]/, 1)
  const line = first.length > MAX_LENGTH ? first.slice(0, MAX_LENGTH + 1).replace(/\S*$/, '') : first
  return `${line.replace(/[\s\p{Cc}]+/gu, ' ')}${line === whole ? '' : ' …'}`.replace(/ +…$/, ' …').trim()
}
