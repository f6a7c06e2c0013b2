import { CairnError } from '@cairn/core/errors'

/** The `embedder` option that `CAIRN_EMBEDDER` stands for, if it is `openai:MODEL` or JSON. */
export function hostedEmbedder(): object | undefined {
  const named = process.env.CAIRN_EMBEDDER?.trim() ?? ''
  const [, model] = /^openai:(.*)$/.exec(named) ?? []
  if (model !== undefined) return { provider: 'openai', model }
  try {
    return named.startsWith('{') ? JSON.parse(named) : undefined
  } catch {
    const hint = `Write it like '{"provider":"openai","model":"MODEL","baseUrl":"URL"}'.`
    throw new CairnError('INVALID_CONFIG', 'CAIRN_EMBEDDER starts like JSON, but is not.', hint)
  }
}
