import { finder, isPlaceholder, looksGenerated } from './secret.js'

// People leave "@" and "/" unescaped in passwords. Digits and then a delimiter are a port, whatever "@" comes later.
const URL_PASSWORD =
  /:\/\/[^\s/:?#"<>[]{0,256}:(?!\d{1,5}[/?#,;)'])(?<secret>[^\s/"<>]{1,2048}|[^\s"<>@:]{1,256})(?=@[\w[$/{-])/g

const WEBHOOK =
  /(?:hooks\.slack\.com\/(?:services|workflows|triggers)|discord(?:app)?\.com\/api\/webhooks)\/(?<secret>[\w/-]{24,})/g

const AUTHORIZATION =
  /(?:bearer|authorization\\?["']?[:=] ?\\?["']?(?<scheme>basic|token|bearer)) +(?<secret>[\w.~+/-]{7,}[\w~+/-]=*)/gi

export const findUrlPasswords = finder(URL_PASSWORD, (password) => !isPlaceholder(password) && 'password')

/** Whoever has a webhook's path can post to it. */
export const findWebhooks = finder(WEBHOOK, () => 'webhook')

export const findAuthorizations = finder(AUTHORIZATION, (credential, { groups }) => {
  const scheme = groups?.scheme?.toLowerCase()
  if (scheme === 'basic') return /^[ -9;-~]*:\P{Cc}*$/u.test(Buffer.from(credential, 'base64').toString()) && 'password'
  const generated = looksGenerated(credential) || (scheme !== undefined && /[A-Za-z\d]{20}/.test(credential))
  return credential.length >= 16 && generated && !isPlaceholder(credential) && 'token'
})
