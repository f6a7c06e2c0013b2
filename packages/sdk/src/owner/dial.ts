import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { CairnError } from '@cairn/core/internal/errors'
import { type Methods, Peer } from './peer.js'
import { type Address, addressFile, type OwnerMethods } from './protocol.js'

/** How long an owner may take to start, or to answer a newcomer. Its lock holds whatever this says. */
export const PATIENCE_MS = 60_000

export interface Line {
  peer: Peer<OwnerMethods>
  address: Address
}

export function readAddress(folder: string): Address | undefined {
  try {
    return JSON.parse(readFileSync(addressFile(folder), 'utf8'))
  } catch {
    return undefined
  }
}

/** Connects to a folder's owner, if it has one that listens. */
export async function dial(folder: string, methods: Methods = {}): Promise<Line | undefined> {
  const address = readAddress(folder)
  if (typeof address?.socket !== 'string') return undefined
  const socket = connect({ path: address.socket })
  try {
    await once(socket, 'connect')
    return { peer: new Peer(socket, methods), address }
  } catch {
    return undefined
  }
}

/** Makes a first call, and hangs up if it fails or the owner does not answer. */
export async function firstCall<Result>(
  folder: string,
  { peer, address }: Line,
  call: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const signal = AbortSignal.timeout(PATIENCE_MS)
  try {
    return await call(signal)
  } catch (error) {
    await peer.close()
    throw signal.aborted ? silentOwner(folder, address.pid) : error
  }
}

export function silentOwner(folder: string, pid = readAddress(folder)?.pid): CairnError {
  return new CairnError(
    'OWNER_UNAVAILABLE',
    `The database at ${folder} is held by ${pid ? `process ${pid}` : 'another process'}, which does not answer.`,
    'If that process is suspended, resume it or end it. What it has acknowledged is on disk.',
  )
}
