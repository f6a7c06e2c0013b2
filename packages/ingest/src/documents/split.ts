import { CairnError, type Chunk, type Json, type Limits } from '@cairn/core/internal'
import type { Block, Extracted } from './block.js'
import { chunksOf, publicBlocks } from './chunks.js'
import { type Content, extract } from './extract/extract.js'
import { chunkKey } from './keys.js'

/** So much goes into one write, which is all that another write ever waits for. */
export const PART_CHUNKS = 64
export const PART_CHARACTERS = 64 * 1024
const LONGEST_TITLE = 200
const MOST_TAGS = 100

/** A document, ready to be captured. */
export interface Split extends Pick<Extracted, 'title' | 'warning'> {
  tags: string[]
  metadata: Record<string, Json>
  /** Its chunks, a write's worth at a time, as JSON: bytes pass between threads without holding either up. */
  parts: Uint8Array<ArrayBuffer>[]
}

export async function split(content: Content, limits: Limits): Promise<Split> {
  const { title, frontmatter, warning, ...extracted } = await extract(content, limits)
  const blocks = publicBlocks(extracted.blocks)
  const parts = Array.from(inParts(chunksOf(blocks)), (chunks) => new TextEncoder().encode(JSON.stringify(chunks)))
  const links = new Set(
    blocks.flatMap(({ links = [] }) => links).filter((link) => !/^(?:#|data:|javascript:)/i.test(link)),
  )
  // Together they stay within a memory's metadata.
  const room = limits.metadataBytes * 0.4
  return {
    title: (title?.trim() || openingTitle(blocks))?.slice(0, LONGEST_TITLE),
    tags: tagsIn(frontmatter?.tags),
    metadata: {
      ...(frontmatter && { frontmatter: Object.fromEntries(fitting(Object.entries(frontmatter), room)) }),
      ...(links.size > 0 && { links: fitting([...links], room) }),
    },
    warning,
    parts,
  }
}

export function chunksIn(part: Uint8Array | undefined): Chunk[] {
  return part ? JSON.parse(new TextDecoder().decode(part)) : []
}

/** A passage that a section repeats word for word is kept where it first stands. */
function* inParts(chunks: Iterable<Chunk>): Generator<Chunk[]> {
  const seen = new Set<string>()
  let part: Chunk[] = []
  let characters = 0
  for (const chunk of chunks) {
    if (seen.size === seen.add(chunkKey(chunk)).size) continue
    characters += chunk.text.length
    if (part.push(chunk) < PART_CHUNKS && characters < PART_CHARACTERS) continue
    yield part
    ;[part, characters] = [[], 0]
  }
  if (part.length > 0) yield part
}

function openingTitle(blocks: Block[]): string | undefined {
  const { level, name } = blocks.find(({ heading }) => heading)?.heading ?? {}
  const isOnly = blocks.filter(({ heading }) => heading?.level === 1).length === 1
  return (level === 1 && isOnly && name) || undefined
}

function tagsIn(value: Json | undefined): string[] {
  const written = typeof value === 'string' ? value.split(/[,\s]+/) : Array.isArray(value) ? value : []
  const tags = written.map((tag) => (typeof tag === 'object' ? '' : String(tag).replace(/^#/, '').trim()))
  return [...new Set(tags.filter((tag) => tag !== '' && tag.length <= LONGEST_TITLE))].slice(0, MOST_TAGS)
}

function fitting<Item>(items: Item[], room: number): Item[] {
  let left = room
  return items.filter((item) => {
    const size = Buffer.byteLength(JSON.stringify(item)) + 1
    const fits = size <= left
    if (fits) left -= size
    return fits
  })
}

export function noText(): CairnError {
  return new CairnError(
    'FILE_UNREADABLE',
    'The document has no text.',
    'Check that it was saved. If it is a web page that scripts write, save it from a browser and import that.',
  )
}
