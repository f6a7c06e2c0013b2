import { CairnError, type Input, type OidcOptions } from '@cairn/core'
import type { JWTPayload, JWTVerifyGetKey } from 'jose'

type Credential = Input<'governance.admit'>['credential']

const TIMEOUT_MS = 5000
const CLOCK_SKEW_SECONDS = 5
const LONGEST_NAME = 500
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']

/** Checks a token's signature, issuer, audience and expiry. What is no JWT at all gets no answer. */
export function tokenVerifier(options: OidcOptions): (token: string) => Promise<Credential | undefined> {
  const { issuer, audience, jwksUri } = options
  if (!audience)
    throw new CairnError(
      'INVALID_CONFIG',
      'OIDC needs an audience.',
      "Give the one that names this server in your provider's tokens.",
    )
  for (const url of [issuer, jwksUri ?? issuer]) requireSafe(url)

  let keySet: Promise<JWTVerifyGetKey> | undefined
  const keys: JWTVerifyGetKey = async (header, token) => {
    keySet ??= keysOf(options)
    try {
      return await (await keySet)(header, token)
    } catch (cause) {
      // These are faults of the token. Any other is the provider's, and must not count against the caller.
      if (/^ERR_(JWKS_(NO|MULTIPLE)_MATCHING|JOSE_NOT_SUPPORTED)/.test(codeOf(cause))) throw cause
      keySet = undefined
      const message = `The signing keys of ${issuer} cannot be fetched (${CairnError.from(cause).message}).`
      throw new CairnError('INVALID_CONFIG', message, 'Check the issuer, and that the server can reach it.', { cause })
    }
  }

  return async (token) => {
    if (token.split('.').length !== 3) return undefined
    const { jwtVerify } = await import('jose')
    try {
      const checks = { issuer, audience, requiredClaims: ['exp'], clockTolerance: CLOCK_SKEW_SECONDS }
      return credentialOf((await jwtVerify(token, keys, checks)).payload, options)
    } catch (error) {
      if (error instanceof CairnError) throw error
      return { refused: whyRefused(error) }
    }
  }
}

async function keysOf(options: OidcOptions): Promise<JWTVerifyGetKey> {
  const { createRemoteJWKSet, customFetch } = await import('jose')
  const url = new URL(options.jwksUri ?? (await discover(options)))
  return createRemoteJWKSet(url, { [customFetch]: options.fetch, timeoutDuration: TIMEOUT_MS })
}

async function discover({ issuer, fetch: get = fetch }: OidcOptions): Promise<string> {
  const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`
  const response = await get(url, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) })
  if (!response.ok) throw new Error(`its discovery document answered ${response.status}`)
  const document = (await response.json()) as { issuer?: string; jwks_uri?: string }
  if (document.issuer !== issuer) throw new Error(`it calls itself ${document.issuer}`)
  return requireSafe(String(document.jwks_uri))
}

function credentialOf(claims: JWTPayload, { userClaim = 'sub', groupsClaim = 'groups' }: OidcOptions): Credential {
  // RFC 9068: a token that a client got for itself has that client as its subject.
  const isClient = claims.sub !== undefined && (claims.sub === claims.client_id || claims.sub === claims.azp)
  const name = isClient ? claims.sub : claims[userClaim]
  if (!isName(name)) return { refused: `The token has no usable "${userClaim}" claim.` }
  if (!isClient && userClaim === 'email' && String(claims.email_verified) !== 'true') {
    return { refused: "The token's e-mail address is not verified." }
  }
  const groups = [claims[groupsClaim]].flat().filter(isName)
  return {
    subject: `${isClient ? 'agent' : 'user'}:${name.normalize('NFC')}`,
    groups: groups.map((group) => `group:${group.normalize('NFC')}`),
  }
}

/** An input is cleaned of such characters, which could make one name into another. */
function isName(value: unknown): value is string {
  return typeof value === 'string' && value.length <= LONGEST_NAME && /^[^\p{Cc}\p{Cs}]+$/u.test(value)
}

function whyRefused(error: unknown): string {
  if (codeOf(error) === 'ERR_JWT_EXPIRED') return 'The token has expired.'
  const { claim } = error as { claim?: string }
  return claim
    ? `The token's "${claim}" claim is not one that this server accepts.`
    : "The token's signature is not valid."
}

function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code)
}

function requireSafe(url: string): string {
  const { protocol, hostname = '' } = URL.canParse(url) ? new URL(url) : { protocol: '' }
  if (protocol === 'https:' || (protocol === 'http:' && LOOPBACK.includes(hostname))) return url
  const hint = 'Give the https:// address of your provider, as its tokens spell it.'
  throw new CairnError('INVALID_CONFIG', `${JSON.stringify(url)} is not an address to take signing keys from.`, hint)
}
