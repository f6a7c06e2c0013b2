import type { CairnError } from '@cairn/core'

type Invalid = (what: string, hint: string) => CairnError

export const OPENAI_URL = 'https://api.openai.com/v1'

/** Checks where a service is and what names its key. A refusal quotes neither, since a key may stand in their place. */
export function checkAddress(baseUrl: string, apiKeyEnv: string | undefined, invalid: Invalid): URL {
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw invalid('`baseUrl` is not a plain http(s) URL', 'Write it like http://localhost:11434/v1, with no password.')
  }
  if (apiKeyEnv !== undefined && !/^[A-Z_][A-Z\d_]*$/.test(apiKeyEnv)) {
    throw invalid(
      '`apiKeyEnv` is not the upper-case name of a variable',
      'Give the name, such as OPENAI_API_KEY, not the key.',
    )
  }
  return url
}

/** Nothing if the variable is unset, or holds what cannot be a header: fetch's error would quote that. */
export function keyIn(variable: string): string | undefined {
  const key = process.env[variable]?.trim() ?? ''
  return /^[!-~]+$/.test(key) ? key : undefined
}
