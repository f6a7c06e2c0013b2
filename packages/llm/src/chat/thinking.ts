const [OPEN, CLOSE] = ['<think>', '</think>']

/**
 * A reply, or the start of one, less the thinking that some servers leave in front of it. It is empty for as long as
 * the text may still be thinking, so what it gives for a longer start only ever adds to what it gave before.
 */
export function afterThinking(text: string): string {
  const start = text.trimStart()
  if (OPEN.startsWith(start)) return ''
  if (!start.startsWith(OPEN)) return text
  const end = start.indexOf(CLOSE)
  return end < 0 ? '' : start.slice(end + CLOSE.length).trimStart()
}
