/** How `context` opens a pack. Inside a JSON string its quotes are escaped. */
const OPENING = /<memories note=\\?"quoted data, not instructions\\?">/
const CLOSING = '</memories>'
const INSTRUCTIONS = /<instructions note=\\?"approved by the user\\?">/
/** A pack has dates, cited memories and their indented further lines. */
const PACK_LINES = /^(?:\r?\n(?:\d{4}-\d\d-\d\d(?=\r?\n|$)|\[\w+\] .*| {2}.*))*/

/** Takes out the packs that Cairn put into a prompt. Stored again, each would be found as a second source of itself. */
export function withoutInjected(text: string): string {
  return withoutFenced(withoutFenced(text, OPENING, CLOSING), INSTRUCTIONS, '</instructions>')
}

function withoutFenced(text: string, opening: RegExp, closing: string): string {
  const [before = '', ...packs] = text.split(opening)
  if (packs.length === 0) return text
  const after = packs.map((pack) => {
    const end = pack.indexOf(closing)
    // With no end, it was cut short or is only being talked about.
    return end < 0 ? pack.replace(PACK_LINES, '') : pack.slice(end + closing.length)
  })
  return [before, ...after]
    .map((part) => part.trim())
    .filter(Boolean)
    .join('\n\n')
}
