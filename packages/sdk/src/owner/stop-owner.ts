import { locate } from '../location.js'
import { dial, firstCall } from './dial.js'
import { Disconnected } from './peer.js'

/**
 * Ends the background process that owns an embedded database, and returns once it has gone. A program that owns one
 * is left running: then `stopped` is false and `pid` names it.
 */
export async function stopOwner(options: { url?: string } = {}): Promise<{ stopped: boolean; pid?: number }> {
  const { url, isFolder } = locate(options.url)
  const line = isFolder ? await dial(url) : undefined
  if (!line) return { stopped: false }
  const { peer, address } = line
  try {
    const answer = await firstCall(url, line, (signal) => peer.call('stop', { token: address.token }, signal))
    await (answer.stopped ? peer.gone() : peer.close())
    return answer
  } catch (error) {
    if (error instanceof Disconnected) return { stopped: false }
    throw error
  }
}
