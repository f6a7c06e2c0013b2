import { dirname } from 'node:path'
import { CairnError, type Call, type Output, type Parsed, type Requester } from '@cairn/core'
import type { BackupFolder } from './backup-folder.js'
import { isEncrypted } from './encryption.js'
import { withArchive } from './open-archive.js'
import { writeBackup } from './write-backup.js'

export interface Scrubbing {
  folder: BackupFolder
  /** For what is written. */
  passphrase?: string
  /** Any of which may open a file. */
  passphrases: string[]
  scratch<Result>(use: (database: Requester) => Promise<Result>): Promise<Result>
}

type Erasures = Output<'ledger.erasures'>

/** Rewrites the database's files, then each backup in its folder that still holds something erased. None is lost. */
export async function scrub(call: Call, { dryRun }: Parsed<'scrub'>, how: Scrubbing): Promise<Output<'scrub'>> {
  await call.request('store.scrub', { dryRun })
  if (!dryRun) await how.folder.dropDrafts(0)
  const erasures = await call.request('ledger.erasures', {})
  const output: Output<'scrub'> = { scrubbed: !dryRun, backups: [], unreached: [] }
  for (const { path } of await how.folder.list()) {
    try {
      if (!(await undoes(call, path, erasures, how))) continue
      const isOurs = dirname(path) === how.folder.folder
      if (isOurs && !dryRun) await rewrite(call, path, erasures, how)
      output[isOurs ? 'backups' : 'unreached'].push(path)
    } catch (error) {
      // One that is damaged, or under another passphrase, must not keep the others from being done.
      if (!(error instanceof CairnError) || error.code === 'CANCELLED') throw error
      output.unreached.push(path)
    }
  }
  return output
}

function undoes({ context }: Call, path: string, erasures: Erasures, { passphrases }: Scrubbing): Promise<boolean> {
  return withArchive(path, { passphrases, signal: context.signal }, async ({ lines }) => {
    for await (const line of lines) if ('entry' in line && erasures.undoneBy(line.entry)) return true
    return false
  })
}

/** The backup becomes what restoring it would give. Its file is replaced whole or not at all. */
async function rewrite({ context }: Call, path: string, { amend }: Erasures, how: Scrubbing): Promise<void> {
  const passphrase = (await isEncrypted(path)) ? how.passphrase : undefined
  await how.scratch((database) =>
    withArchive(path, { passphrases: how.passphrases, signal: context.signal }, async ({ header, lines }) => {
      await database.request('store.replace', { expected: [], lines, amend })
      const heads = await database.request('heads', {})
      await writeBackup(database, path, heads, { passphrase, createdAt: header.exportedAt })
    }),
  )
}
