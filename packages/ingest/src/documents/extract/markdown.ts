import MarkdownIt, { type Token } from 'markdown-it'
import { readFrontmatter } from '../../markdown/frontmatter.js'
import { linksIn } from '../../markdown/links.js'
import { type Block, CHUNK_SIZE, type Extracted } from '../block.js'

/** Exports from word processors carry their pictures in the text. */
const EMBEDDED = /(data:[\w/+.-]{1,64};base64,)[A-Za-z\d+/=]{256}[A-Za-z\d+/=]*/g

const parser = new MarkdownIt({ html: true })

export function extractMarkdown(text: string): Extracted {
  const { head, body, bodyLine, data } = readFrontmatter(text)
  // Many a note is all properties, so they are searched too.
  const properties = Object.keys(data).length > 0 ? [{ text: head, line: 1, links: linksIn(head) }] : []
  return {
    blocks: [...properties, ...blocksOf(body.replace(EMBEDDED, '$1…'), bodyLine)],
    title: typeof data.title === 'string' ? data.title : undefined,
    frontmatter: properties.length > 0 ? data : undefined,
  }
}

function blocksOf(body: string, firstLine: number): Block[] {
  const offsets = [0, ...Array.from(body.matchAll(/\n/g), ({ index }) => index + 1)]
  const between = (from: number, to?: number): string =>
    body.slice(offsets[from] ?? body.length, to === undefined ? undefined : offsets[to])
  const tokens: Token[] = []
  parser.block.parse(body, parser, {}, tokens)

  /** By the line that each starts on. A list, quote or table is parted only if it is too long for one chunk. */
  const starts = new Map<number, Omit<Block, 'text'>>([[0, {}]])
  /** The lines of code, whose brackets are no links. */
  const code = new Set<number>()
  let parted = false
  let header: string | undefined
  for (const [index, { type, tag, map, level, content }] of tokens.entries()) {
    if (!map) continue
    const [start, end] = map
    const isCode = type === 'fence' || type === 'code_block' || (type === 'html_block' && /^\s*<pre/i.test(content))
    if (isCode) for (let line = start; line < end; line++) code.add(line)
    if (level === 0) parted = between(start, end).length > CHUNK_SIZE
    if (level > 0 && (!parted || type === 'inline')) continue

    if (type === 'table_open') header = undefined
    if (type === 'heading_open' && level === 0) {
      starts.set(start, { heading: { level: Number(tag[1]), name: plain(tokens[index + 1]?.content ?? '') } })
    } else if (type === 'tr_open') {
      starts.set(start, { whole: true, header })
      header ??= between(start, start + 2)
    } else if (isCode || !starts.has(start)) starts.set(start, { whole: isCode })
  }

  const lines = [...starts.keys()]
  return lines.map((line, index) => {
    const text = between(line, lines[index + 1])
    const prose = text.includes('[') ? text.split('\n').filter((_, offset) => !code.has(line + offset)) : []
    return { ...starts.get(line), text, line: firstLine + line, links: linksIn(prose.join('\n')) }
  })
}

/** A heading's words, without its markup. */
function plain(markdown: string): string {
  const children = parser.parseInline(markdown.replace(/\s*\{#[^{}]*\}$/, ''), {})[0]?.children ?? []
  const words = children.map(({ type, content }) =>
    /^(?:text|code_inline)/.test(type) ? content : type === 'softbreak' ? ' ' : '',
  )
  return words.join('').trim()
}
