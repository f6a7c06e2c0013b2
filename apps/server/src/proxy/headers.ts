import type { IncomingMessage } from 'node:http'

/** These are about one connection, not about the message. */
const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
]

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i

/** A message's headers as it spelt, ordered and repeated them: a name, its value, the next name. */
export function endToEnd({ rawHeaders, headers }: IncomingMessage, without: string[] = []): string[] {
  const named = headers.connection?.toLowerCase().split(/\s*,\s*/) ?? []
  const dropped = new Set([...HOP_BY_HOP, ...named, ...without])
  return rawHeaders.filter((_, index) => !dropped.has(String(rawHeaders[index - (index % 2)]).toLowerCase()))
}

/** A web page could otherwise post with a key of its own, and read the user's memories in the model's answer. */
export function isLocal({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return LOOPBACK.test(host) && (origin === undefined || LOOPBACK.test(origin.replace(/^https?:\/\//, '')))
}
