export interface Block {
  /** Where it starts in the whole text. */
  at: number
  text: string
  sort: 'heading' | 'code' | 'plain'
}

const MARKED = /^(?<code>```[\s\S]*?(?:^```$|(?![\s\S])))|^#{1,6} .*/gm

/** A text in pieces that join up to it again, with Markdown's headings and fenced code set apart. */
export function blocksOf(text: string): Block[] {
  const blocks: Block[] = []
  let at = 0
  for (const { 0: found, index, groups } of text.matchAll(MARKED)) {
    blocks.push({ at, text: text.slice(at, index), sort: 'plain' })
    blocks.push({ at: index, text: found, sort: groups?.code ? 'code' : 'heading' })
    at = index + found.length
  }
  blocks.push({ at, text: text.slice(at), sort: 'plain' })
  return blocks.filter((block) => block.text !== '')
}
