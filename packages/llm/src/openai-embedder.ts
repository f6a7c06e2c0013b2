import { CairnError, cancelled, type Embedder, type EmbedOptions, type Placement } from '@cairn/core/internal'
import type { OpenAI } from 'openai'
import { checkAddress, keyIn, OPENAI_URL } from './address.js'
import { closed } from './closed.js'
import { batches } from './openai/batches.js'
import { keyMissing, malformedReply, requestFailed, type Service } from './openai/errors.js'
import { addTo, unitVector } from './unit-vector.js'

export interface OpenAiEmbedderOptions extends Placement {
  model: string
  /** Any OpenAI-compatible API, such as Ollama's `http://localhost:11434/v1`. Default: OpenAI's. */
  baseUrl?: string
  /** The environment variable that holds the key. Default: `OPENAI_API_KEY` for OpenAI, and no key elsewhere. */
  apiKeyEnv?: string
  /** Asks for shorter vectors, from a model that offers them. */
  dimensions?: number
}

/** Someone waits for a query, and keyword recall serves them better than a long run of retries. */
const PATIENCE = {
  query: { timeout: 10_000, maxRetries: 1 },
  document: { timeout: 120_000, maxRetries: 2 },
}

/** A hosted embedder: OpenAI's, or any that speaks its API. The SDK is loaded at the first use. */
export function openAiEmbedder(options: OpenAiEmbedderOptions): Embedder & { close(): Promise<void> } {
  const service = serviceOf(options)
  const { model, dimensions } = options
  const requests = new Set<AbortController>()
  let client: OpenAI | undefined
  let open = true

  async function request(input: string[], { purpose, signal }: EmbedOptions): Promise<number[][]> {
    client ??= await connect(service)
    if (!open) throw closed()
    const own = new AbortController()
    requests.add(own)
    const reply = await client.embeddings
      // Left to itself the SDK asks for base64, and misreads the servers that answer with numbers all the same.
      .create(
        { model, input, dimensions, encoding_format: 'float' },
        { ...PATIENCE[purpose], signal: signal ? AbortSignal.any([signal, own.signal]) : own.signal },
      )
      .catch((cause: unknown) => {
        if (!open) throw closed()
        throw signal?.aborted ? cancelled(signal.reason) : requestFailed(service, cause)
      })
      .finally(() => requests.delete(own))

    const items = Array.isArray(reply?.data) ? reply.data : []
    const byIndex = new Map(items.map((item, position) => [item?.index ?? position, item?.embedding]))
    const size = dimensions ?? byIndex.get(0)?.length
    return input.map((_, index) => {
      const vector = byIndex.get(index)
      if (Array.isArray(vector) && size && vector.length === size && vector.every(Number.isFinite)) return vector
      throw malformedReply(service.baseUrl)
    })
  }

  return {
    // The address is left out, so that moving a server or adding a gateway does not mean embedding everything again.
    id: `openai:${model}${dimensions ? `@${dimensions}` : ''}`,
    local: options.local,
    residency: options.residency,
    async embed(texts, embedOptions) {
      const sums = texts.map((): number[] => [])
      for (const batch of batches(texts)) {
        const vectors = await request(
          batch.map((piece) => piece.text),
          embedOptions,
        )
        for (const [index, { owner, bytes }] of batch.entries()) addTo(sums[owner] ?? [], vectors[index] ?? [], bytes)
      }
      return sums.map(unitVector)
    },
    async close() {
      open = false
      for (const running of requests) running.abort()
    },
  }
}

function serviceOf({ model, baseUrl = OPENAI_URL, apiKeyEnv, dimensions }: OpenAiEmbedderOptions): Service {
  const invalid = (what: string, hint: string) => new CairnError('INVALID_CONFIG', `The embedder's ${what}.`, hint)
  if (typeof model !== 'string' || model === '') {
    throw invalid('`model` is missing', 'Name one, such as text-embedding-3-small.')
  }
  const url = checkAddress(baseUrl, apiKeyEnv, invalid)
  if (dimensions !== undefined && !(Number.isInteger(dimensions) && dimensions > 0)) {
    throw invalid('`dimensions` is not a whole number from 1', "Leave it out for the model's own size.")
  }
  // An OpenAI key goes to no other host unless the caller says so.
  const isOpenAi = url.origin === new URL(OPENAI_URL).origin
  return { model, baseUrl, apiKeyEnv: apiKeyEnv ?? (isOpenAi ? 'OPENAI_API_KEY' : undefined) }
}

async function connect({ baseUrl, apiKeyEnv }: Service): Promise<OpenAI> {
  // The SDK insists on a key, even for a server that takes none.
  const apiKey = apiKeyEnv ? keyIn(apiKeyEnv) : 'none'
  if (apiKeyEnv && !apiKey) throw keyMissing(apiKeyEnv)
  const { OpenAI } = await import('openai')
  // The nulls and the log level keep the SDK from taking them from the environment: its log goes to stdout.
  return new OpenAI({ apiKey, baseURL: baseUrl, organization: null, project: null, logLevel: 'off' })
}
