import { crc32 } from 'node:zlib'
import type { Chunk } from '@cairn/core/internal'
import { withoutPrivate } from '@cairn/core/internal/private'
import { type Block, CHUNK_SIZE, lineEndsIn } from './block.js'

const SMALLEST_CUT = CHUNK_SIZE / 3
/** Past this even a code block is cut, at a line's end, or it would not fit in a memory. */
const LONGEST_WHOLE = 128 * 1024
const LONGEST_HEADING = 200
const LONGEST_KEY = 32 * 1024
/** Where prose may be cut, the best first. */
const SEAMS = [/(?<=\n)/, /(?<=[.!?]["'”’)]? |[。！？])/, /(?<=[^:=] )/]

/** Done before the cutting, since one private passage can span many chunks. Line numbers stay as they are. */
export function publicBlocks(blocks: Block[]): Block[] {
  if (!blocks.some(({ text }) => /<private/i.test(text))) return blocks
  const all = blocks.map(({ text }) => text.replaceAll('\0', '')).join('\0')
  const texts = withoutPrivate(all, (hidden) => `[redacted]${hidden.replace(/[^\0\n]+/g, '')}`).split('\0')
  return blocks.map((block, index) => {
    const { text, line, page, whole } = block
    return texts[index] === text ? block : { text: texts[index] ?? '', line, page, whole }
  })
}

/**
 * Cuts at each heading and page, and between the blocks of a long section. Those cuts are chosen by the blocks' own
 * content, so an edit moves only the ones that are near it.
 */
export function* chunksOf(blocks: Iterable<Block>): Generator<Chunk> {
  let open: NonNullable<Block['heading']>[] = []
  let text = ''
  let first: Block | undefined
  let last: Block | undefined
  /** Headings alone make no chunk, and go with what follows them. */
  let hasBody = false

  function* close(): Generator<Chunk> {
    const start = text.search(/\S/)
    if (start >= 0) {
      const names = open.map(({ name }) => name.slice(0, LONGEST_HEADING).toWellFormed())
      const section = names.filter((name, index) => /\S/.test(name) && name !== names[index - 1])
      yield {
        text: text.slice(text.lastIndexOf('\n', start) + 1).trimEnd(),
        ...(section.length > 0 && { section: section.slice(-16) }),
        ...(first?.page && { page: first.page }),
        ...(first?.line &&
          last?.line && { lines: [lineOf(first, first.text.search(/\S/)), lineOf(last, last.text.trimEnd().length)] }),
      }
    }
    ;[text, first, last, hasBody] = ['', undefined, undefined, false]
  }

  for (const block of blocks) {
    for (const piece of piecesOf(block)) {
      const { heading, header = '', page } = piece
      const isFull = text.length + piece.text.length > CHUNK_SIZE
      const isSeam = text.length >= SMALLEST_CUT && crc32(piece.text) % SMALLEST_CUT < piece.text.length / 2
      const ends = heading ? hasBody || isFull : hasBody && (isFull || isSeam || page !== first?.page)
      if (ends && (heading || !partsKey(text, piece.text))) yield* close()
      if (heading) open = [...open.filter(({ level }) => level < heading.level), heading]
      text += (text === '' ? header : '') + piece.text
      if (!/\S/.test(piece.text)) continue
      first ??= piece
      last = piece
      hasBody ||= !heading
    }
  }
  yield* close()
}

function lineOf({ line = 1, text }: Block, offset: number): number {
  return line + lineEndsIn(text.slice(0, offset))
}

function* piecesOf(block: Block): Generator<Block> {
  if (block.text.length <= (block.whole ? LONGEST_WHOLE : CHUNK_SIZE)) return yield block
  let { line, heading } = block
  for (const text of cut(block.text)) {
    yield { text, line, heading, page: block.page }
    heading = undefined
    line &&= line + lineEndsIn(text)
  }
}

function* cut(text: string, depth = 0): Generator<string> {
  const seam = SEAMS[depth]
  if (text.length <= CHUNK_SIZE) yield text
  else if (seam) for (const part of text.split(seam)) yield* cut(part, depth + 1)
  else for (const [part] of text.matchAll(new RegExp(`.{1,${CHUNK_SIZE / 2}}`, 'gsu'))) yield part
}

/** Screening knows a private key only when it is in one piece. */
function partsKey(before: string, after: string): boolean {
  if (before.length > LONGEST_KEY) return false
  return (
    before.lastIndexOf('-----BEGIN') > before.lastIndexOf('-----END') || /^[\s>]*[A-Za-z\d+/=]{60,80}\n/.test(after)
  )
}
