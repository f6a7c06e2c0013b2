import { CairnError } from '@cairn/core'

const utf8 = new TextDecoder('utf-8', { fatal: true })
const HINT = "Send the operation's input as one JSON object, in UTF-8 and uncompressed."

/** The JSON object in a request's body. No more than `limit` bytes are ever held. */
export async function readInput(request: Request, limit: number): Promise<Record<string, unknown>> {
  if ((request.headers.get('content-encoding') ?? 'identity') !== 'identity') throw invalid('is compressed')
  const text = decode(await readBytes(request, limit))
  if (text.trim() === '') return {}
  const input = parse(text)
  if (typeof input !== 'object' || input === null || Array.isArray(input)) throw invalid('is not a JSON object')
  return input as Record<string, unknown>
}

async function readBytes(request: Request, limit: number): Promise<Uint8Array> {
  const within = (bytes: number): void => {
    if (bytes > limit) throw tooLarge(limit)
  }
  const { headers } = request
  const declared = headers.has('transfer-encoding') ? null : headers.get('content-length')
  try {
    // HTTP holds a body to its declared length, and reading it at one go is far quicker than a stream.
    if (declared !== null) {
      within(Number(declared))
      return new Uint8Array(await request.arrayBuffer())
    }
    const chunks: Uint8Array[] = []
    let bytes = 0
    for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
      bytes += chunk.length
      within(bytes)
      chunks.push(chunk)
    }
    return Buffer.concat(chunks)
  } catch (error) {
    throw error instanceof CairnError ? error : invalid('broke off, or was read before it came here')
  }
}

function decode(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes)
  } catch {
    throw invalid('is not UTF-8')
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    // The parser's own message would quote the text.
    const [where = ''] = / at position \d+/.exec(String(error)) ?? []
    throw invalid(`is not valid JSON${where}`)
  }
}

function invalid(problem: string): CairnError {
  return new CairnError('INVALID_INPUT', `The request's body ${problem}.`, HINT)
}

function tooLarge(allowed: number): CairnError {
  return new CairnError(
    'LIMIT_EXCEEDED',
    `The request's body is past the limit requestBytes: ${allowed} bytes are allowed.`,
    "Send less at once, or raise the server's limit. Nothing was written.",
    { details: { limit: 'requestBytes', allowed } },
  )
}
