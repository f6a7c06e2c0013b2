// OpenAI's limits are in tokens: 8,192 for an input and 300,000 for a request. A token is at least a byte, so the
// same limits in bytes hold for every text and every tokenizer.
const INPUT_BYTES = 8000
const REQUEST_BYTES = 300_000
const REQUEST_INPUTS = 2048

/** All or part of a text, small enough to be one input. */
export interface Piece {
  /** The position of its text. */
  owner: number
  text: string
  bytes: number
}

/** Lays texts out in requests that are within the API's limits. */
export function* batches(texts: string[]): Generator<Piece[]> {
  let batch: Piece[] = []
  let batchBytes = 0
  for (const [owner, whole] of texts.entries()) {
    // The API refuses an empty string.
    for (const text of split(whole || ' ')) {
      const bytes = Buffer.byteLength(text)
      if (batch.length === REQUEST_INPUTS || batchBytes + bytes > REQUEST_BYTES) {
        yield batch
        batch = []
        batchBytes = 0
      }
      batch.push({ owner, text, bytes })
      batchBytes += bytes
    }
  }
  if (batch.length > 0) yield batch
}

const encoder = new TextEncoder()
const scratch = new Uint8Array(INPUT_BYTES)

function* split(text: string): Generator<string> {
  let rest = text.toWellFormed()
  while (rest !== '') {
    // It stops before the first character that does not fit whole.
    const { read } = encoder.encodeInto(rest, scratch)
    const wordEnd = read < rest.length ? rest.lastIndexOf(' ', read) : read
    const end = wordEnd > read / 2 ? wordEnd : read
    yield rest.slice(0, end)
    rest = rest.slice(end)
  }
}
