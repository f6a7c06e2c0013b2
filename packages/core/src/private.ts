/** `<private key>` and `<private-ip>` are placeholders, not tags. */
const TAG = /<(\/?)private(?:\s{1,8}[\w-]{1,32}=(?:"[^"<>]{0,256}"|'[^'<>]{0,256}')){0,8}\s{0,8}>/gi

/** Puts a marker in the place of each `<private>…</private>`. They nest, and one left open runs to the end. */
export function withoutPrivate(text: string, marker: string | ((hidden: string) => string) = '[redacted]'): string {
  const markerFor = typeof marker === 'string' ? () => marker : marker
  let result = ''
  let position = 0
  let depth = 0
  for (const { 0: tag, 1: closes, index } of text.matchAll(TAG)) {
    if (!closes) {
      if (depth++ > 0) continue
      result += text.slice(position, index)
      position = index
    } else if (depth > 0 && --depth === 0) {
      result += markerFor(text.slice(position, index + tag.length))
      position = index + tag.length
    }
  }
  return result + (depth > 0 ? markerFor(text.slice(position)) : text.slice(position))
}
