/** `<private key>` and `<private-ip>` are placeholders, not tags. */
const TAG = /<(\/?)private(?:\s{1,8}[\w-]{1,32}=(?:"[^"<>]{0,256}"|'[^'<>]{0,256}')){0,8}\s{0,8}>/gi

/** Puts `marker` in the place of each `<private>…</private>`. They nest, and one left open runs to the end. */
export function withoutPrivate(text: string, marker = '[redacted]'): string {
  let result = ''
  let position = 0
  let depth = 0
  for (const { 0: tag, 1: closes, index } of text.matchAll(TAG)) {
    if (!closes) {
      if (depth++ === 0) result += text.slice(position, index) + marker
    } else if (depth > 0 && --depth === 0) position = index + tag.length
  }
  return depth > 0 ? result : result + text.slice(position)
}

export function hasPublicText(text: string): boolean {
  return /\S/.test(withoutPrivate(text, ''))
}
