import { existsSync } from 'node:fs'
import type { Requester } from '@cairn/core'
import { CairnError } from '@cairn/core/internal/errors'
import type { SyncOptions, SyncPlan, SyncResult } from '@cairn/sync'
import { envelopeOf } from './envelope.js'
import { locate } from './location.js'
import type { RemoteOptions } from './remote/options.js'

/** Another Cairn. */
export interface Peer extends RemoteOptions, Pick<SyncPlan, 'fingerprint' | 'residency'> {
  url: string
  /** The environment variable that holds its key, in place of `apiKey`. */
  apiKeyEnv?: string
}

export interface PeerOptions {
  /** The Cairns that `recall` may ask and `sync` may name. Default: `CAIRN_PEERS`, as JSON. */
  peers?: Record<string, Peer>
  /** The region that this Cairn is in, as its peers are told it. Default: `CAIRN_RESIDENCY`. */
  residency?: string
}

export interface SyncInput extends Peer, Omit<SyncPlan, 'ownResidency'> {
  /** A Cairn server's `https://…`, another database's folder or `postgres://…`, or the name of a configured peer. */
  url: string
}

/** What the caller opened its own database with. */
interface Own {
  embedder?: unknown
}

interface Reached extends Requester {
  close(): Promise<void>
}

const FIELDS = ['url', 'apiKey', 'apiKeyEnv', 'tls', 'fingerprint', 'residency']

export function peersOf({ peers }: PeerOptions): Map<string, Peer> {
  const named = Object.entries<Peer>(peers ?? fromEnvironment())
  for (const [name, peer] of named) {
    if (typeof peer?.url === 'string' && Object.keys(peer).every((field) => FIELDS.includes(field))) continue
    throw invalid(`The peer ${JSON.stringify(name)} has no url, or a field that no peer has.`)
  }
  return new Map(named)
}

export function residencyOf({ residency }: PeerOptions): string | undefined {
  return residency ?? (process.env.CAIRN_RESIDENCY || undefined)
}

/** A peer that is opened at its first request. It gets its own key or none, and never that of another server. */
export function reach(peer: Peer, own: Own): Reached {
  let opened: Promise<Reached> | undefined
  return {
    async request(name, input, context) {
      opened ??= open(peer, own).catch((error) => {
        opened = undefined
        throw error
      })
      return (await opened).request(name, input, context)
    },
    close: async () => (await opened?.catch(() => undefined))?.close(),
  }
}

export async function syncWith(
  here: Requester,
  input: SyncInput,
  options: SyncOptions & PeerOptions & Own & Pick<RemoteOptions, 'apiKey'> = {},
): Promise<SyncResult> {
  const { url: name, ...given } = Object(input) as SyncInput
  const named = peersOf(options).get(name)
  if (typeof name !== 'string' || (!named && /^[\w.-]*$/.test(name))) {
    const hint = "Give a server's https:// URL, a folder as ./NAME, or the name of a peer in the configuration."
    throw new CairnError('INVALID_INPUT', `There is no peer called ${JSON.stringify(name)}.`, hint)
  }
  const stated = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
  const plan = {
    ...(named ?? { url: name, apiKey: given.apiKeyEnv ? undefined : options.apiKey }),
    ...stated,
  } as SyncInput
  const { url, isFolder } = locate(plan.url)
  if (isFolder && plan.direction === 'pull' && !existsSync(url)) {
    throw new CairnError('NOT_FOUND', `There is no folder ${url} to pull from.`, 'Check the path.')
  }
  const [{ sync }, peer] = [await import('@cairn/sync'), reach(plan, options)]
  try {
    return await sync(here, peer, { ...plan, ownResidency: residencyOf(options) }, options)
  } finally {
    await peer.close()
  }
}

/** The key for a peer that is named by its URL. `CAIRN_API_KEY` is that only if no server of one's own needs it. */
export function defaultPeerKey(isRemote: boolean | undefined): string | undefined {
  return process.env.CAIRN_PEER_KEY || (isRemote ? undefined : process.env.CAIRN_API_KEY)
}

async function open({ apiKey, apiKeyEnv, tls, ...peer }: Peer, own: Own): Promise<Reached> {
  const { url, isRemote } = locate(peer.url)
  // One who does without a model is not made to download it for another database.
  const embedder = own.embedder === 'none' ? 'none' : undefined
  if (!isRemote) return (await import('./client.js')).connect({ url, embedder })
  const key = apiKey ?? (apiKeyEnv && process.env[apiKeyEnv]) ?? ''
  if (apiKeyEnv && !key) throw invalid(`The variable ${apiKeyEnv}, which should hold the peer's key, is not set.`)
  const { httpLink } = await import('./remote/http-link.js')
  const link = await httpLink(url, { apiKey: key, tls }, { event() {}, report() {} })
  return {
    request: (name, input, context) =>
      link.send(envelopeOf(name, input, undefined, context), context) as Promise<never>,
    close: link.close,
  }
}

function fromEnvironment(): Record<string, Peer> {
  try {
    return Object(JSON.parse(process.env.CAIRN_PEERS || '{}'))
  } catch {
    throw invalid('CAIRN_PEERS is not JSON.')
  }
}

function invalid(message: string): CairnError {
  const hint = 'Name peers as {"office": {"url": "https://…", "apiKeyEnv": "OFFICE_KEY"}}, and set that variable.'
  return new CairnError('INVALID_CONFIG', message, hint)
}
