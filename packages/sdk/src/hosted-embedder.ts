import { CairnError } from '@cairn/core/internal/errors'
import type { OpenAiEmbedderOptions } from '@cairn/llm'

export type HostedEmbedder = { provider: 'openai' } & OpenAiEmbedderOptions

/** The hosted embedder that a choice names, if any: as `openai:MODEL`, or with its options as JSON. */
export function hostedEmbedder(choice = process.env.CAIRN_EMBEDDER?.trim() ?? ''): HostedEmbedder | undefined {
  if (choice.startsWith('openai:')) return { provider: 'openai', model: choice.slice('openai:'.length) }
  if (!choice.startsWith('{')) return undefined
  try {
    return JSON.parse(choice)
  } catch {
    const hint = `Write it like '{"provider":"openai","model":"MODEL"}'.`
    throw new CairnError('INVALID_CONFIG', 'CAIRN_EMBEDDER starts like JSON, but is not.', hint)
  }
}
