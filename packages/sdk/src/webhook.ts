import { CairnError } from '@cairn/core/internal/errors'

export interface WebhookOptions {
  /** Is posted each intention that fires. Default: `CAIRN_WEBHOOK`. */
  url?: string
  /** Signs those posts, and those of checkpoints: `whsec_` and 24 bytes or more in base64. Default: `CAIRN_WEBHOOK_SECRET`. */
  secret?: string
}

const SECRET = /^whsec_[A-Za-z0-9+/]{32,}={0,2}$/

export function webhookOf(given: WebhookOptions): WebhookOptions {
  const { url = process.env.CAIRN_WEBHOOK || undefined, secret = process.env.CAIRN_WEBHOOK_SECRET || undefined } = given
  checkPostable(url, 'The webhook')
  if (secret === undefined ? url === undefined : SECRET.test(secret)) return { url, secret }
  const message =
    secret === undefined ? 'The webhook has no secret to sign with.' : "The webhook's secret is not valid."
  const hint =
    'Set CAIRN_WEBHOOK_SECRET, or webhook.secret, to what this prints: echo "whsec_$(openssl rand -base64 32)"'
  throw new CairnError('INVALID_CONFIG', message, hint)
}

export function checkPostable(address: string | undefined, what: string): void {
  if (address === undefined) return
  const url = URL.parse(address)
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return
  const hint = 'Give an http or https URL. Put a secret in its path or query, not before its host.'
  throw new CairnError('INVALID_CONFIG', `${what} is not a URL that can be posted to.`, hint)
}
