import { type Finder, finder, looksGenerated } from './secret.js'

/** Credentials that their issuer marks with a prefix. Each ends in an open run, so a longer one leaves no tail. */
const formats: Record<string, RegExp> = {
  'anthropic-key': /sk-ant-[\w-]{20,}/,
  'api-key': /(?:sk-|gsk_|xai-|pplx-|r8_|lin_api_|ntn_|sbp_|sb_secret_|PMAK-|tskey-)[\w-]{20,}/,
  'aws-key': /(?:AKIA|ASIA)[A-Z\d]{16}(?![A-Za-z\d])/,
  'cairn-key': /cairn_[a-z]{19}_[\da-f]{64,}/,
  'github-token': /(?:gh[pousr]_|github_pat_)\w{20,}/,
  'gitlab-token': /gl(?:pat|dt|rt|ptt)-[\w-]{20,}(?:\.\w{2}\.\w{9})?/,
  'google-key': /(?:AIza|GOCSPX-|ya29\.(?:c\.)?)[\w-]{28,}/,
  'huggingface-token': /hf_[A-Za-z\d]{30,}/,
  'npm-token': /npm_[A-Za-z\d]{30,}/,
  'pypi-token': /pypi-AgE[\w-]{40,}/,
  'sendgrid-key': /SG\.[\w-]{16,32}\.[\w-]{30,}/,
  'slack-token': /(?:xox[abeprs]|xapp)-\d[\w-]{10,}/,
  'stripe-key': /(?:[sr]k_(?:live|test)|whsec)_[A-Za-z\d]{16,}/,
  token: /(?:do[opr]_v1_|shp(?:at|ca|pa|ss)_|dckr_pat_|hv[sb]\.|ATATT3)[\w=-]{24,}/,
  'private-key': /AGE-SECRET-KEY-1[A-Z\d]{50,}/,
  // Starting only where a run starts keeps a text of "eyJ-eyJ-…" linear.
  jwt: /eyJ(?<!eyJ[\w-]*?eyJ)[\w-]{8,}\.[\w-]{2,}\.[\w.-]*[\w-]/,
}

/** A token starts a word, though logs and URLs glue it to an escape: `\n`, `%20`, a terminal's colour code. */
const WORD_START = /(?<![A-Za-z\d])|(?<=\\[nrt]|%[\dA-F]{2}|\[[\d;]{1,12}m)/

const sources = Object.values(formats).map(({ source }) => source)
const anyFormat = new RegExp(sources.join('|'))

const finders = Object.entries(formats).map(([kind, format]): Finder => {
  const find = finder(new RegExp(`(?:${WORD_START.source})${format.source}`, 'g'), (token) => !isPhrase(token) && kind)
  // The bare format is far quicker to scan for.
  return (text) => (format.test(text) ? find(text) : [])
})

/** `sk-learn-compatible-estimator` has the prefix of a key, and nothing else of one. */
function isPhrase(token: string): boolean {
  return !/[A-Za-z\d]{16}|\d{9}/.test(token) && !looksGenerated(token) && !/(?:[a-z][A-Z].{0,8}){4}/.test(token)
}

/** Ordinary text costs one scan, however many formats there are. */
export const findTokens: Finder = (text) => (anyFormat.test(text) ? finders.flatMap((find) => find(text)) : [])
