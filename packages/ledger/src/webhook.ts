import { createHmac } from 'node:crypto'

const TIMEOUT_MS = 10_000

export interface WebhookSettings {
  /** Gets what `ledger.post` is given. */
  url?: string
  /** `whsec_` and a key in base64. It signs every post, those of checkpoints too. */
  secret?: string
}

export interface Message {
  /** The same on every try. */
  id: string
  body: string
  type?: string
}

/** Posts once. Returns why that failed, in words that hold no part of the URL, which may be a secret. */
export async function post(url: string, message: Message, secret?: string): Promise<string | undefined> {
  const { body, type = 'application/json' } = message
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': type, ...(secret && signed(message, secret)) },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    await response.body?.cancel()
    return response.ok ? undefined : `The webhook answered ${response.status}.`
  } catch (error) {
    const { name, cause } = error as Error & { cause?: { code?: string } }
    return `The webhook could not be reached (${cause?.code ?? name}).`
  }
}

/** The headers of Standard Webhooks. */
function signed({ id, body }: Message, secret: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000))
  const key = Buffer.from(secret.replace(/^whsec_/, ''), 'base64')
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` }
}
