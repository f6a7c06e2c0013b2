/** Tokenising a megabyte at once would hold up a query, and take many times its size in memory. */
const STRETCH_CHARACTERS = 8192

/**
 * Cuts a text into runs of at most `size` tokens that together hold all of it. Runs are of even length, since a
 * few left-over tokens would mean little alone. A text without tokens is one empty run.
 */
export function* windows(text: string, size: number, tokenize: (text: string) => number[]): Generator<number[]> {
  let empty = true
  for (const stretch of stretches(text)) {
    const tokens = tokenize(stretch)
    const count = Math.ceil(tokens.length / size)
    const edge = (index: number) => Math.round((index * tokens.length) / count)
    for (let index = 0; index < count; index++) {
      empty = false
      yield tokens.slice(edge(index), edge(index + 1))
    }
  }
  if (empty) yield []
}

function* stretches(text: string): Generator<string> {
  let rest = text
  while (rest.length > STRETCH_CHARACTERS) {
    const head = rest.slice(0, STRETCH_CHARACTERS)
    const lastSpace = head.search(/\s\S*$/)
    const end = lastSpace > 0 ? lastSpace : head.length - (/[\ud800-\udbff]$/.test(head) ? 1 : 0)
    yield rest.slice(0, end)
    rest = rest.slice(end)
  }
  yield rest
}
