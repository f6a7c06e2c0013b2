import { CairnError } from '@cairn/core/internal/errors'

const providers = new Map([
  ['anthropic', 'https://api.anthropic.com'],
  ['openai', 'https://api.openai.com'],
])

/** There is no default: a guess would send one provider's key to another. */
export function upstreamOf(typed: string): URL {
  const url = URL.parse(providers.get(typed) ?? typed)
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.search) return url
  // Commander's error for a wrong value would quote it, with any password that it holds.
  const hint = 'Give anthropic, openai, or an http or https URL with no password or query.'
  throw new CairnError('INVALID_CONFIG', 'The upstream is not one that calls can be relayed to.', hint)
}

/** An upstream with a version in its path is a base URL as OpenAI's SDK takes it, which stands for our `/v1`. */
export function pathAt(upstream: URL, requested: string): string {
  const base = upstream.pathname.replace(/\/+$/, '')
  return base + (/\/v\d\w*(\/|$)/.test(base) ? requested.replace(/^\/v1(?=\/)/, '') : requested)
}
