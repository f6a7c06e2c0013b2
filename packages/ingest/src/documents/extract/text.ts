import { type Block, lineEndsIn } from '../block.js'

/** Plain text has paragraphs, and no other structure. */
export function paragraphsOf(text: string): Block[] {
  let next = 1
  return text.split(/(?<=\n[ \t]{0,80}\n)(?!\n)/).map((paragraph) => {
    const line = next
    next += lineEndsIn(paragraph)
    return { text: paragraph, line }
  })
}

/** A page is cited by its number, and not by its lines. */
export function pageOf(text: string, page: number): Block[] {
  return paragraphsOf(`${text}\n\n`).map(({ text }) => ({ text, page }))
}
