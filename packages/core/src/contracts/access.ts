import type { Principal } from '../bus/types.js'

/** What a door knows of whoever is at it. */
export interface Credentials {
  /** What followed `Bearer`: an API key or an OIDC token. It wins over a certificate. */
  bearer?: string
  /** The common name of a client certificate that TLS has verified. */
  certificate?: string
  /** The peer's IP address, by which failed attempts are counted. */
  address?: string
}

/** What the `RateLimit-*` headers say. A `RATE_LIMITED` error has it as its `details`. */
export type RateLimit = {
  limit: number
  remaining: number
  /** Seconds until the count starts again, which is also `Retry-After`. */
  reset: number
}

export interface Admission {
  /** It always has `grants`, if only an empty list. */
  principal: Principal
  rateLimit: RateLimit
}

/** Fails with `UNAUTHENTICATED` or `RATE_LIMITED`. With `count: false`, it checks again and uses none of the limit. */
export type Authenticate = (credentials: Credentials, options?: { count?: boolean }) => Promise<Admission>

export interface OidcOptions {
  issuer: string
  audience: string
  /** Default: as the issuer's discovery document says. */
  jwksUri?: string
  /** The claim that names a user (default: `sub`), and the one that lists their groups (default: `groups`). */
  userClaim?: string
  groupsClaim?: string
  fetch?: typeof fetch
}

export interface AuthenticatorOptions {
  oidc?: OidcOptions
  /** Requests a minute, for a user and for a key that has no limit of its own (default: 600). */
  rateLimit?: number
  /** An address that fails this often (default: 10) within so many minutes (default: 15) is locked out for the rest. */
  lockout?: { attempts?: number; minutes?: number }
}
