import {
  type Authenticate,
  type AuthenticatorOptions,
  CairnError,
  type Credentials,
  type Input,
  type Requester,
} from '@cairn/core'
import { unauthenticated } from './admit.js'
import { tokenVerifier } from './oidc.js'
import { readKey } from './secret.js'

export const DEFAULT_RATE_LIMIT = 600
const LONGEST_ADDRESS = 64

type Credential = Input<'governance.admit'>['credential']

/** For a door. `memory` must ask as the database's owner, and may reach it through another process. */
export function createAuthenticator(memory: Requester, options: AuthenticatorOptions = {}): Authenticate {
  const { rateLimit = DEFAULT_RATE_LIMIT, lockout: { attempts = 10, minutes = 15 } = {} } = options
  if (![rateLimit, attempts].every((each) => Number.isSafeInteger(each) && each > 0) || !(minutes > 0)) {
    const hint = 'Give whole numbers from 1 for rateLimit and lockout.attempts, and a positive lockout.minutes.'
    throw new CairnError('INVALID_CONFIG', 'The rate limit or the lock-out cannot be set to that.', hint)
  }
  const verifyToken = options.oidc && tokenVerifier(options.oidc)

  async function read({ bearer, certificate }: Credentials): Promise<Credential> {
    if (bearer) return readKey(bearer) ?? (await verifyToken?.(bearer)) ?? { refused: 'The API key is not valid.' }
    if (certificate)
      return { subject: /^(user|agent):/.test(certificate) ? certificate : `user:${certificate}`, groups: [] }
    // This is how a client finds out that it needs a credential, so it is no failed attempt.
    throw unauthenticated('The request has no credential.')
  }

  return async (credentials, { count = true } = {}) =>
    memory.request('governance.admit', {
      credential: await read(credentials),
      address: credentials.address?.slice(0, LONGEST_ADDRESS),
      count,
      rateLimit,
      lockout: { attempts, minutes },
    })
}
