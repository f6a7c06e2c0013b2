// The library's own `modify` lays out the neighbouring lines anew and can take comments with it, so edits are made
// from its syntax tree.
import { createScanner, getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import { lineEndOf, Malformed, type Path, type Syntax, splice } from './syntax.js'

/** JSON, with comments and trailing commas. */
export const jsonc: Syntax = {
  parse(text) {
    const root = treeOf(text)
    return root ? structuredClone(getNodeValue(root)) : {}
  },

  set(text, path, value) {
    const root = treeOf(text)
    if (!root) return jsonc.set(`${text.replace(/(?<=[^\n])$/, '\n')}{}${lineEndOf(text)}`, path, value)
    let node = root
    for (const [depth, step] of path.entries()) {
      const child = childOf(node, step)
      if (!child) return append(text, node, step, nested(path.slice(depth + 1), value))
      node = child
    }
    const inline = !text.slice(node.offset, endOf(node)).includes('\n')
    return splice(text, node.offset, endOf(node), inline ? compact(value) : block(text, value, indentAt(text, node)))
  },

  remove(text, path) {
    const node = path.reduce<Node | undefined>((parent, step) => parent && childOf(parent, step), treeOf(text))
    const member = node?.parent?.type === 'property' ? node.parent : node
    const siblings = member?.parent?.children
    if (!member?.parent || !siblings) return text
    const { offset, length } = member.parent
    const own = commaAfter(text, member)
    const previous = siblings[siblings.indexOf(member) - 1]

    let rest = own === undefined ? text : splice(text, own, own + 1)
    // Its line goes with it, unless what follows would then join a comment on the line before.
    const alone = /^[ \t]*\r?\n/.test(rest.slice(endOf(member)))
    const before = rest.slice(0, member.offset)
    rest = splice(rest, (alone ? before.trimEnd() : before.replace(/(?<=,) $/, '')).length, endOf(member))
    const comma = own === undefined && previous ? commaAfter(text, previous) : undefined
    if (comma !== undefined) rest = splice(rest, comma, comma + 1)

    const close = offset + length - 1 - (text.length - rest.length)
    return rest.slice(offset + 1, close).trim() === '' ? splice(rest, offset + 1, close) : rest
  },
}

function treeOf(text: string): Node | undefined {
  const errors: ParseError[] = []
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
  if (!errors[0]) return root
  const problem = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&')
  const line = text.slice(0, errors[0].offset).split('\n').length
  throw new Malformed(`is not valid JSON at line ${line}: ${problem.toLowerCase()}`)
}

/** Of two properties with one name, a client reads the last. */
function childOf({ type, children = [] }: Node, step: Path[number]): Node | undefined {
  if (type === 'array') return children[Number(step)]
  return children.findLast((property) => property.children?.[0]?.value === step)?.children?.[1]
}

function nested(path: Path, value: unknown): unknown {
  return path.reduceRight((inner, step) => (typeof step === 'number' ? [inner] : { [step]: inner }), value)
}

/** Adds a last member, after any comments, in the manner of those before it. */
function append(text: string, container: Node, step: Path[number], value: unknown): string {
  const name = container.type === 'object' ? `${JSON.stringify(step)}: ` : ''
  const last = container.children?.at(-1)
  if (last && !text.slice(container.offset, last.offset).includes('\n')) {
    return splice(text, endOf(last), endOf(last), `, ${name}${compact(value)}`)
  }
  const eol = lineEndOf(text)
  const outer = indentAt(text, container)
  const indent = last ? indentAt(text, last) : outer + unitOf(text)
  const close = endOf(container) - 1
  const end = text.slice(0, close).trimEnd().length
  const trailing = last && commaAfter(text, last) !== undefined
  const closing = text.slice(end, close).includes('\n') ? '' : eol + outer
  const added = splice(
    text,
    end,
    end,
    eol + indent + name + block(text, value, indent) + (trailing ? ',' : '') + closing,
  )
  return last && !trailing ? splice(added, endOf(last), endOf(last), ',') : added
}

function commaAfter(text: string, member: Node): number | undefined {
  const scanner = createScanner(text, true)
  scanner.setPosition(endOf(member))
  scanner.scan()
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined
}

function block(text: string, value: unknown, indent: string): string {
  return JSON.stringify(value, null, unitOf(text)).replaceAll('\n', lineEndOf(text) + indent)
}

function compact(value: unknown): string {
  return JSON.stringify(value, null, 1).replace(/(,?)\n */g, (_, comma) => comma && ', ')
}

function unitOf(text: string): string {
  return /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
}

function indentAt(text: string, { offset }: Node): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? ''
}

function endOf({ offset, length }: Node): number {
  return offset + length
}
