import { setTimeout } from 'node:timers/promises'
import type { Ear, Link, Setup } from '../link.js'
import { PATIENCE_MS, silentOwner } from './dial.js'
import { Disconnected } from './peer.js'
import { type MortalLink, remoteLink } from './remote-link.js'

const LOOK_AGAIN_MS = 40
/** A request that outlives this many owners may be what ends them. */
const MOST_OWNERS = 8

export interface Succession {
  /** Sees that the folder gets an owner. Returns a link if that is now this process. */
  claim(): Promise<Link | undefined>
  /** Whether to look for a new owner as soon as one goes, and not only at the next request. */
  eager: boolean
}

/** A link to a folder's owner, whoever that is. When one goes, what it had not answered is sent to the next. */
export async function folderLink(folder: string, setup: Setup, ear: Ear, { claim, eager }: Succession): Promise<Link> {
  let current: Promise<MortalLink> | undefined
  let closed = false

  async function find(): Promise<MortalLink> {
    for (let waited = 0; waited < PATIENCE_MS; waited += LOOK_AGAIN_MS) {
      const link = (await remoteLink(folder, setup, ear)) ?? (await claim()) ?? (await remoteLink(folder, setup, ear))
      if (link) return link
      await setTimeout(LOOK_AGAIN_MS)
    }
    throw silentOwner(folder)
  }

  function link(): Promise<MortalLink> {
    if (current) return current
    const finding = find()
    const forget = (): void => {
      if (current === finding) current = undefined
    }
    finding.then(async ({ lost }) => {
      if (!lost) return
      await lost
      forget()
      if (eager && !closed) link().catch(ear.report)
    }, forget)
    current = finding
    return finding
  }

  await link()
  return {
    async send(envelope, attention) {
      for (let owners = 1; ; owners++) {
        const { send, lost } = await link()
        try {
          return await send(envelope, attention)
        } catch (error) {
          if (!(error instanceof Disconnected) || closed || owners === MOST_OWNERS) throw error
          await lost
        }
      }
    },
    async close() {
      closed = true
      await (await current?.catch(() => undefined))?.close()
    },
  }
}
