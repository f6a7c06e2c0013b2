import type { Parsed, Principal } from '../bus/types.js'
import type { Audience } from '../model/audience.js'
import type { Grant } from '../model/grants.js'
import type { ApiKey, admit, deposit, GivenGrant, Team } from '../operations/access.js'
import type { AuditRecord } from '../operations/audit.js'
import type { RequestOf } from '../operations/define.js'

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

/** Some subtrees, each named by its root. `**` is all of them. */
type Within = { within: string[] }

export interface AccessRequests {
  'governance.admit': RequestOf<typeof admit>
  'governance.deposit': RequestOf<typeof deposit>

  /** Where each of these memories is and whom it is for, in any tenant, whether or not the caller can see it. */
  'store.locate': { input: { ids: string[] }; output: (Audience & { id: string; scope: string })[] }
  /**
   * In one statement: finds the key with that hash or takes the subject, gathers its grants with those of its groups
   * and teams, and adds to its count for the minute. A key that has expired or was revoked has no `used`.
   */
  'store.admit': {
    input: { add: number } & ({ key: string; hash: string } | { subject: string; groups: string[] })
    output: { key?: ApiKey; grants: Grant[]; used?: { count: number; reset: number } }
  }
  /** Adds to a count that starts again after so many seconds. */
  'store.count': { input: { counter: string; seconds: number }; output: { count: number; reset: number } }

  'store.putKey': { input: { key: ApiKey; hash: string }; output: undefined }
  'store.revokeKey': { input: Within & { id: string }; output: ApiKey | undefined }
  'store.keys': { input: Within; output: ApiKey[] }
  'store.putGrant': { input: GivenGrant; output: undefined }
  'store.revokeGrant': { input: { subject: string; scope: string }; output: GivenGrant | undefined }
  'store.grants': { input: Within & { subject?: string }; output: GivenGrant[] }
  /** Answers whether anything changed. */
  'store.putMember': { input: { team: string; member: string; present: boolean }; output: boolean }
  'store.teams': { input: Within; output: Team[] }

  /** Adds to the audit log. It returns at once and writes within a second, unless it is told to write `now`. */
  'store.log': { input: { records: AuditRecord[]; now?: boolean }; output: undefined }
  'store.logged': {
    input: Omit<Parsed<'audit'>, 'scope' | 'format'> & Within & { limit: number }
    output: { items: AuditRecord[]; cursor: string | null }
  }
  /** Takes the names of erased scopes out of the log. Their records stay, under `*erased` in the scope above. */
  'store.blankLog': { input: { scope: string }; output: undefined }
  /** Drops the records that are older than their scope's `auditDays`, but for those under a legal hold. */
  'store.trimLog': { input: Record<string, never>; output: undefined }
}
