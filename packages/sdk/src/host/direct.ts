import type { Ear, Link, Setup } from '../link.js'
import type { Host } from './host.js'

/** A link to a host in this process. Closing it runs `release`, which closes the host. */
export async function directLink(host: Host, setup: Setup, ear: Ear, release = () => host.close()): Promise<Link> {
  try {
    return { ...(await host.link(setup, ear)), close: release }
  } catch (error) {
    await release()
    throw error
  }
}
