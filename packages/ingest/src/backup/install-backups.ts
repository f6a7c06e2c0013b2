import { type BackupFile, type Bus, CairnError, type Output, type Requester } from '@cairn/core/internal'
import { BackupFolder } from './backup-folder.js'
import { PASSPHRASE_HINT } from './encryption.js'
import { restore } from './restore.js'
import { retained } from './retention.js'
import { scrub } from './scrub-backups.js'
import { type Writing, writeBackup } from './write-backup.js'

const HOUR_MS = 3_600_000

export interface BackupOptions {
  /** Where the backups that nobody names a file for are kept. */
  folder?: string
  /** Encrypts every backup, and opens those that are encrypted. */
  passphrase?: string
  /** Lends an empty database with the same passphrase, and then throws it away. */
  scratch<Result>(use: (database: Requester) => Promise<Result>): Promise<Result>
}

/** Handles `backup`, `backups`, `restore`, `drill` and `scrub`. */
export function installBackups(bus: Bus, { scratch, ...options }: BackupOptions): void {
  const folder = new BackupFolder(options.folder)
  /** An encrypted database's backups are encrypted too: with its master key, if they have no passphrase. */
  const secrets = async (call: Requester): Promise<{ passphrase?: string; passphrases: string[] }> => {
    const { required, known } = await call.request('store.passphrases', {})
    const own = options.passphrase ? [options.passphrase] : []
    return { passphrase: own[0] ?? required, passphrases: [...own, ...known] }
  }
  const write = async (
    call: Requester,
    kind: BackupFile['kind'],
    how: Writing,
    path?: string,
  ): Promise<Output<'backup'>> =>
    writeBackup(call, path ?? (await folder.pathFor(kind)), await call.request('heads', {}), how)

  bus.handle('backup', async ({ path, encrypt }, call) => {
    const { passphrase } = await secrets(call)
    if (encrypt && !passphrase)
      throw new CairnError('INVALID_CONFIG', 'There is no passphrase to encrypt with.', PASSPHRASE_HINT)
    const written = await write(call, 'manual', { passphrase: encrypt === false ? undefined : passphrase }, path)
    if (path !== undefined) await folder.note(path)
    return written
  })

  bus.handle('backups', async () => ({ items: await folder.list() }))

  bus.handle('restore', async ({ path, latest, dryRun }, call) => {
    if (latest === (path !== undefined)) {
      throw new CairnError(
        'INVALID_INPUT',
        'Cannot restore: give a path or latest, and not both.',
        'backups lists the files.',
      )
    }
    return restore(call, { path: path ?? (await folder.latest()), dryRun, folder, ...(await secrets(call)) })
  })

  bus.handle('drill', async (input, { context }) => {
    const path = input.path ?? (await folder.latest())
    return scratch(async (database) => {
      const { createdAt, tenants, entries } = await database.request('restore', { path }, context)
      const { ok, problems } = await database.request('verify', {}, context)
      const { memories } = await database.request('stats', {}, context)
      return { ok, path, createdAt, tenants, entries, memories, problems }
    })
  })

  bus.handle('scrub', async (input, call) => scrub(call, input, { folder, scratch, ...(await secrets(call)) }))

  bus.handle('ingest.backupBeforeMigration', async (_, call) =>
    write(call, 'migration', { ...(await secrets(call)), chainsOnly: true }),
  )

  bus.handle('ingest.backupIfDue', async ({ everyHours }, call) => {
    const last = (await folder.list()).find(({ kind }) => kind === 'scheduled')
    if (last && Date.now() - Date.parse(last.createdAt) < everyHours * HOUR_MS) return undefined
    // Backups of an emptied database, or of a broken ledger, must not push out the good ones.
    const { entries, problems } = await call.request('verify', {})
    if (entries === 0) return undefined
    await write(call, 'scheduled', await secrets(call))
    if (problems.length === 0) await folder.prune(retained)
    return undefined
  })
}
