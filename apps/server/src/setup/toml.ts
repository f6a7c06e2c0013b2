import { type AST, getStaticTOMLValue, ParseError, parseTOML } from 'toml-eslint-parser'
import { isObject, lineEndOf, Malformed, type Path, type Syntax, splice } from './syntax.js'

/** A table's heading or a key with its value, wherever and however it is written. */
interface Item {
  path: Path
  node: AST.TOMLTable | AST.TOMLKeyValue
}

export const toml: Syntax = {
  parse: (text) => getStaticTOMLValue(treeOf(text)),

  set(text, path, value) {
    const eol = lineEndOf(text)
    const items = itemsOf(text)
    const held = items.find((item) => isWithin(item.path, path) && isWithin(path, item.path))?.node
    if (held?.type === 'TOMLKeyValue') return splice(text, ...held.value.range, inline(value))

    // What is written inline or with dotted keys cannot be continued under a heading.
    const outer = items.findLast((item) => item.node.type === 'TOMLKeyValue' && isWithin(path, item.path))
    if (outer?.node.type === 'TOMLKeyValue') {
      const { range, body } = outer.node.value as AST.TOMLInlineTable
      const end = body.at(-1)?.range[1] ?? range[0] + 1
      return splice(text, end, end, `${body.length > 0 ? ',' : ''} ${pair(path.slice(outer.path.length), value)}`)
    }
    if (isObject(value)) {
      const lines = [`[${path.join('.')}]`, ...Object.entries(value).map(([name, each]) => pair([name], each))]
      return text + (text && (text.endsWith('\n') ? eol : eol + eol)) + lines.join(eol) + eol
    }
    const sibling = items.find((item) => item.node.type === 'TOMLKeyValue' && isWithin(item.path, path.slice(0, -1)))
    if (!sibling) throw new Malformed(`has an empty table ${path.slice(0, -1).join('.')}`)
    const depth = sibling.path.length - keyOf(sibling.node).length
    const end = lineEndAfter(text, sibling.node.range[1])
    return splice(text, end, end, eol + pair(path.slice(depth), value))
  },

  remove(text, path) {
    const node = itemsOf(text).find((item) => isWithin(item.path, path))?.node
    if (!node) return text
    const [start, end] = node.range
    let rest: string
    if (node.parent.type === 'TOMLInlineTable') {
      const comma = /^\s*,/.exec(text.slice(end))?.[0] ?? ''
      rest = splice(text, text.slice(0, start).replace(comma ? / $/ : /,?\s*$/, '').length, end + comma.length)
    } else {
      // Whole lines go, and before a table the empty line that set it apart.
      const before = text.slice(0, start).replace(/[ \t]*$/, '')
      const kept = node.type === 'TOMLTable' ? before.replace(/(?<=\n)\r?\n$/, '') : before
      rest = kept + text.slice(lineEndAfter(text, end)).replace(/^\r?\n/, '')
    }
    return toml.remove(rest, path)
  },
}

function treeOf(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: '1.1' })
  } catch (error) {
    if (!(error instanceof ParseError)) throw error
    throw new Malformed(`is not valid TOML at line ${error.lineNumber}: ${error.message.toLowerCase()}`)
  }
}

function itemsOf(text: string): Item[] {
  const within = (nodes: Item['node'][], above: Path): Item[] =>
    nodes.flatMap((node) => {
      const path = node.type === 'TOMLTable' ? node.resolvedKey : [...above, ...keyOf(node)]
      const holder = node.type === 'TOMLTable' ? node : node.value
      return [{ path, node }, ...('body' in holder ? within(holder.body, path) : [])]
    })
  return within(treeOf(text).body[0].body, [])
}

function keyOf({ key }: Item['node']): string[] {
  return key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value))
}

function isWithin(path: Path, root: Path): boolean {
  return root.every((step, index) => path[index] === step)
}

function lineEndAfter(text: string, offset: number): number {
  return offset + text.slice(offset).search(/\r?\n|$/)
}

/** Cairn's own keys need no quotes. */
function pair(key: Path, value: unknown): string {
  return `${key.join('.')} = ${inline(value)}`
}

/** A string in JSON is one in TOML too. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`
  if (!isObject(value)) return JSON.stringify(value)
  const pairs = Object.entries(value).map(([name, each]) => pair([name], each))
  return `{ ${pairs.join(', ')} }`
}
