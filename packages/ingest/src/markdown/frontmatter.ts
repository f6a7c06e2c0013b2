import type { Json } from '@cairn/core'
import { type Document, isMap, parseDocument } from 'yaml'
import { commaParted } from './comma-parted.js'

const BLOCK = /^(?:[ \t]*\n)*---[ \t]*\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/
const FIELD = /^([\p{L}\p{N}_][^:#]*?)[ \t]*:(?:[ \t]+(.*))?$/u
const ITEM = /^[ \t]*-[ \t]+(.*)$/
/** A list that YAML refuses, as it does one with a pattern that starts with a star. */
const BRACKETED = /^\[([^[\]]*)\][ \t]*$/
/** YAML reads an unquoted wikilink as a list in a list. */
const BARE_WIKILINK = /^([ \t]*(?:- +|[^\s:#][^:#\n]*: +))(\[\[[^"'[\]\n]+\]\])[ \t]*$/gm

/** A Markdown file, parted into its frontmatter and the rest. `head + body` is the text that was given. */
export interface Note {
  /** The frontmatter as it was written, fences included. It is empty if there is none. */
  head: string
  body: string
  /** The line on which the body starts, from 1. */
  bodyLine: number
  /** The fields. Of broken YAML, those that can still be made out. Dates stay text. */
  data: Record<string, Json>
  /** What is wrong with the YAML, if anything, and on which line of the file. */
  problem?: { line: number; message: string }
}

/** Never throws. Line ends may be of any kind. A block that is never closed, or holds no field, is part of the body. */
export function readFrontmatter(text: string): Note {
  const none = { head: '', body: text, bodyLine: 1, data: {} }
  const [block, yaml] = BLOCK.exec(text.replace(/\r\n?/g, '\n')) ?? []
  if (block === undefined || yaml === undefined) return none
  const lines = block.split('\n').length - (block.endsWith('\n') ? 1 : 0)
  const head = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n?|\\n|$)){${lines}}`).exec(text)?.[0] ?? ''
  const parts = { head, body: text.slice(head.length), bodyLine: lines + 1 }

  const document = parsed(yaml)
  const whole = fieldsOf(yaml, document)
  if (whole) return { ...parts, data: whole }
  const [error] = document.errors
  const data = salvage(yaml)
  if (Object.keys(data).length === 0) return none
  const line = lines - yaml.split('\n').length + (error?.linePos?.[0].line ?? 1)
  const message = error?.message.replace(/ at line \d+[\s\S]*/, '') ?? 'It is not a plain set of fields'
  return { ...parts, data, problem: { line, message } }
}

function parsed(yaml: string): Document {
  return parseDocument(yaml, { logLevel: 'silent' })
}

/** Nothing, unless the YAML is sound and is a map or empty. */
function fieldsOf(yaml: string, document = parsed(yaml)): Record<string, Json> | undefined {
  if (document.errors.length > 0 || !(isMap(document.contents) || yaml.trim() === '')) return undefined
  try {
    const quoted = yaml.replace(BARE_WIKILINK, '$1"$2"')
    const fields: unknown = (quoted === yaml ? document : parsed(quoted)).toJS()
    return JSON.parse(JSON.stringify(fields ?? {}))
  } catch {
    // Its aliases are circular, or would expand without end.
    return undefined
  }
}

/** Reads each field alone, and one that is still broken as plain text or a plain list. */
function salvage(yaml: string): Record<string, Json> {
  const fields = yaml.split(/\n(?=[^\s-])/).flatMap((source): [string, Json][] => {
    const [first = '', ...rest] = source.split('\n')
    const [, name, value = ''] = FIELD.exec(first) ?? []
    if (name === undefined) return []
    const sound = fieldsOf(source.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length)))
    if (sound) return Object.entries(sound)
    const [, inline] = BRACKETED.exec(value) ?? []
    const items = inline === undefined ? rest.flatMap((line) => ITEM.exec(line)?.[1] ?? []) : commaParted(inline)
    return [[name, value === '' || inline !== undefined ? items.map(unquoted) : unquoted(value)]]
  })
  return Object.fromEntries(fields)
}

function unquoted(value: string): string {
  return value.trim().replace(/^["'](.*?)["']?$/, '$1')
}
