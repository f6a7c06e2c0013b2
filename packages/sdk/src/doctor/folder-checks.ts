import { chmod, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { dial } from '../owner/dial.js'
import { runFolder } from '../owner/protocol.js'
import type { Safekeeping } from '../safekeeping.js'
import { type Finding, fine } from './check.js'

/** For before the database is opened. An owner that holds the lock but does not answer shows when it is. */
export async function lock(folder: string): Promise<Finding> {
  const line = await dial(folder)
  await line?.peer.close()
  return fine(
    line ? `Held by process ${line.address.pid}, which others work through.` : 'No process is serving the folder.',
  )
}

/** The folders that Cairn makes, and the files in those that hold keys and backups, are for their user alone. */
export async function permissions(folder: string | undefined, { checkpoints, backups }: Safekeeping): Promise<Finding> {
  if (process.platform === 'win32')
    return fine('Not checked on Windows, where the files take the rights of their folder.')
  const paths = folder === undefined ? [] : [join(folder, 'pgdata'), runFolder(folder)]
  for (const kept of [checkpoints.folder, backups.folder].filter((each) => each !== undefined)) {
    const names = await readdir(kept).catch(() => [])
    paths.push(...names.filter((name) => /^signing-key\.pem$|\.cairn$/.test(name)).map((name) => join(kept, name)))
  }
  const modes = await Promise.all(
    paths.map(async (path) => ({ path, mode: (await stat(path).catch(() => undefined))?.mode ?? 0 })),
  )
  const open = modes.filter(({ mode }) => mode & 0o077)
  if (open.length === 0) return fine('Only this user can read the data, keys and backups.')
  return {
    status: 'problem',
    message: `Other users have rights to ${open.map(({ path }) => path).join(', ')}.`,
    hint: 'Take them away with chmod go-rwx. If the signing key was readable, run `cairn checkpoint --rotate-key`.',
    fix: () => Promise.all(open.map(({ path, mode }) => chmod(path, mode & 0o700))),
  }
}
