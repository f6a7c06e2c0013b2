import { CairnError, type Requester } from '@cairn/core'

const NEEDS_KEY =
  "Put a key from the peer's `cairn keys create` in CAIRN_PEER_KEY or apiKey, or for a named peer in its apiKeyEnv."

/** Either side can refuse a sync in the same words, so the peer's refusals say that they are the peer's. */
export function namingRefusals(peer: Requester): Requester {
  return {
    request: (name, input, context) =>
      peer.request(name, input, context).catch((cause: unknown) => {
        const { code, message, hint, details } = CairnError.from(cause)
        if (code !== 'UNAUTHENTICATED' && code !== 'FORBIDDEN') throw cause
        const orPull = name === 'accept' ? ' To sync with a key that only reads, pull (--pull).' : ''
        const next = code === 'FORBIDDEN' ? hint + orPull : NEEDS_KEY
        throw new CairnError(code, `The peer refused. ${message}`, next, { details, cause })
      }),
  }
}
