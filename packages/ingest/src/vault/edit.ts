import { isDeepStrictEqual } from 'node:util'
import type { Json } from '@cairn/core'
import { Document, isCollection, isMap, isScalar, parseDocument, stringify } from 'yaml'
import { readFrontmatter } from '../markdown/frontmatter.js'
import { PATH, TEXT } from './fields.js'

/** New values for the text and for keys of the frontmatter. `undefined` takes a key out. */
export type Edits = Map<string, Json | undefined>

const LINE = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g
const KEY = /^(?:"([^"]*)"|'([^']*)'|([^\s#].*?))[ \t]*:(?:\s|$)/
/** A line that may belong to the key above it. */
const CONTINUES = /^(?:[\s#\]}]|-(?:\s|$))/
const STYLE = { lineWidth: 0, flowCollectionPadding: false }

/** A note with the edits made. Only the lines of what changes are touched, and new ones end as the others do. */
export function edited(source: string, edits: Edits): string {
  const bom = source.startsWith('\uFEFF') ? '\uFEFF' : ''
  const { head, body, data, problem } = readFrontmatter(source.slice(bom.length))
  const eol = /\r\n?|\n/.exec(source)?.[0] ?? '\n'
  const keys = new Map([...edits].filter(([name]) => name !== TEXT && name !== PATH))
  const wanted = Object.fromEntries([...new Map([...Object.entries(data), ...keys])].filter(([, v]) => v !== undefined))

  let front = spliced(head || `---${eol}---${eol}`, keys, eol)
  // Frontmatter such as JSON has no line for each key, and is written anew.
  if (!problem && !says(front, wanted)) front = `---\n${stringify(wanted, STYLE)}---\n`.replaceAll('\n', eol)
  if (!edits.has(TEXT)) return bom + front + body

  const before = /^\s*[\r\n]/.exec(body)?.[0] ?? ''
  const after = body.trim() === '' ? eol : body.slice(body.trimEnd().length)
  const text = String(edits.get(TEXT)).replaceAll('\n', eol)
  return bom + front + (/[\r\n]$/.test(front) ? '' : eol) + before + text + after
}

function says(head: string, wanted: object): boolean {
  const { data, problem } = readFrontmatter(head)
  return !problem && isDeepStrictEqual(data, wanted)
}

/** Works on lines, and so on frontmatter that is broken too. */
function spliced(head: string, keys: Edits, eol: string): string {
  const lines: string[] = head.match(LINE) ?? []
  for (const [name, value] of keys) {
    const fence = lines.length - 1
    const found = lines.findIndex((line) => KEY.exec(line)?.slice(1).includes(name))
    const start = found < 0 ? fence : found
    let end = found < 0 ? fence : found + 1
    for (let next = end; next < fence && CONTINUES.test(String(lines[next])); next++) {
      // Comments and blank lines after a value are about what follows.
      if (!/^(?:#|\s*$)/.test(String(lines[next]))) end = next + 1
    }
    const written = value === undefined ? '' : pairOf(name, value, lines.slice(start, end).join(''))
    lines.splice(start, end - start, ...(written.replaceAll('\n', eol).match(LINE) ?? []))
  }
  return lines.join('')
}

/** A key and its value, with the comment, quotes and brackets that its old value had. */
function pairOf(name: string, value: Json, old: string): string {
  const { contents } = parseDocument(old.replace(/\r\n?/g, '\n'), { logLevel: 'silent' })
  const before = isMap(contents) ? contents.items[0]?.value : undefined
  const document = new Document(new Map([[name, value]]))
  const after = document.get(name, true)
  if (isCollection(before) && isCollection(after)) Object.assign(after, { flow: before.flow, comment: before.comment })
  if (isScalar(before) && isScalar(after)) {
    after.comment = before.comment
    if (typeof value === 'string' && before.type?.startsWith('QUOTE')) after.type = before.type
  }
  return document.toString(STYLE)
}
