import type { ChatRequest } from '@cairn/core'
import type { ChatService } from '../providers.js'
import { LONGEST_TIMEOUT_MS } from './options.js'

interface ClientOptions {
  apiKey: string
  baseURL: string
  maxRetries: number
  timeout: number
  logLevel: 'off'
  fetchOptions: { redirect: 'error' }
}

/** What both SDKs are told, so that neither reads a key or an address from the environment, logs, or tries again. */
export function clientOptions({ key, baseUrl }: ChatService): ClientOptions {
  return {
    // They insist on a key, even for a server that takes none.
    apiKey: key ?? 'none',
    baseURL: baseUrl,
    maxRetries: 0,
    timeout: LONGEST_TIMEOUT_MS,
    logLevel: 'off',
    // A redirect would take the text, and perhaps the key, to a host that nobody chose.
    fetchOptions: { redirect: 'error' },
  }
}

/** The system prompt, for a server that may not hold its model to the schema. */
export function withSchemaInWords({ system, schema }: ChatRequest): string {
  if (!schema) return system
  return `${system}\n\nReply with one JSON object that fits this schema, and nothing else:\n${JSON.stringify(schema)}`
}
