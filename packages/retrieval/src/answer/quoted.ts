/** In these scripts no space marks a word, so each character counts as one. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu

/** Models change case, spacing and punctuation as they copy, and leave words out with an ellipsis. */
export function isQuoted(passage: string, quote: string): boolean {
  const whole = plain(passage)
  const parts = quote
    .split(/…|\.{3}/)
    .map(plain)
    .filter((part) => part.trim() !== '')
  let from = 0
  for (const part of parts) {
    const at = whole.indexOf(part, from)
    if (at < 0) return false
    from = at + part.length - 1
  }
  return parts.length > 0
}

/** A text's words with a space on each side, so that "legal" is not found in "illegal". */
function plain(text: string): string {
  const spaced = text.normalize('NFKC').toLowerCase().replace(/['’]/g, '').replace(UNSPACED, ' $& ')
  return ` ${spaced} `.replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
}
