import { directLink } from './host/direct.js'
import { Host } from './host/host.js'
import type { Ear, Link, Setup } from './link.js'
import type { Location } from './location.js'
import { folderLink } from './owner/folder-link.js'
import { Owner } from './owner/owner.js'

/** Opens the database in this process, unless it is a folder that another process owns. */
export async function openLink(
  { url, isFolder, ...server }: Location,
  setup: Setup,
  ear: Ear,
  migrate?: boolean,
): Promise<Link> {
  if (!isFolder) return directLink(await Host.open({ url, ...server }, setup, migrate), setup, ear)
  return folderLink(url, setup, ear, {
    eager: setup.worker,
    async claim() {
      const owner = await Owner.claim(url, { safekeeping: setup, migrate })
      return owner && directLink(owner.host, setup, ear, () => owner.close())
    },
  })
}
