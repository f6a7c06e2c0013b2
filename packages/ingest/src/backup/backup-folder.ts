import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type BackupFile, CairnError } from '@cairn/core/internal'
import { unwritable } from '../file-errors.js'

const NAME = /^(manual|scheduled|safety|migration)-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)\.(cairn|link)$/
const DRAFT = /^\.cairn-export-\w+\.tmp$/
const DAY_MS = 86_400_000

/** A database's backups, known by their names. A `.link` file holds the path of one that was written elsewhere. */
export class BackupFolder {
  constructor(readonly folder: string | undefined) {}

  /** The newest first. */
  async list(): Promise<BackupFile[]> {
    const found = new Map<string, BackupFile>()
    for (const name of await this.names()) {
      const [, kind, hour, minute, second, extension] = NAME.exec(name) ?? []
      if (!kind) continue
      const own = join(String(this.folder), name)
      const path = extension === 'link' ? await readFile(own, 'utf8') : own
      const bytes = (await stat(path).catch(() => undefined))?.size
      if (bytes)
        found.set(path, { path, kind: kind as BackupFile['kind'], createdAt: `${hour}:${minute}:${second}`, bytes })
    }
    return [...found.values()].sort((a, b) => b.createdAt.localeCompare(a.createdAt))
  }

  /** A safety backup is passed over, or restoring the latest twice would undo itself. */
  async latest(): Promise<string> {
    const latest = (await this.list()).find(({ kind }) => kind !== 'safety')
    if (latest) return latest.path
    throw new CairnError('NOT_FOUND', 'This database has no backup that is known here.', 'Name the file.')
  }

  /** Where to write a new one. */
  async pathFor(kind: BackupFile['kind'], extension = 'cairn'): Promise<string> {
    const { folder } = this
    if (folder === undefined) {
      const hint = 'Name one with backups.folder, or CAIRN_BACKUP_DIR.'
      throw new CairnError('INVALID_CONFIG', `This database has no folder for a ${kind} backup.`, hint)
    }
    await mkdir(folder, { recursive: true, mode: 0o700 }).catch((cause) => Promise.reject(unwritable(folder, cause)))
    return join(folder, `${kind}-${new Date().toISOString().replaceAll(':', '')}.${extension}`)
  }

  /** Notes a backup that was written elsewhere. That one is sound whether or not this can be. */
  async note(path: string): Promise<void> {
    await this.pathFor('manual', 'link')
      .then((link) => writeFile(link, path, { mode: 0o600 }))
      .catch(() => {})
  }

  /** Removes the scheduled backups that `keep` leaves out, and the drafts of backups that were killed long ago. */
  async prune(keep: (times: string[]) => Set<string>): Promise<void> {
    const scheduled = (await this.list()).filter(({ kind }) => kind === 'scheduled')
    const kept = keep(scheduled.map(({ createdAt }) => createdAt))
    for (const { path, createdAt } of scheduled) if (!kept.has(createdAt)) await rm(path, { force: true })
    await this.dropDrafts(DAY_MS)
  }

  async dropDrafts(olderThanMs: number): Promise<void> {
    for (const name of (await this.names()).filter((each) => DRAFT.test(each))) {
      const path = join(String(this.folder), name)
      if ((await stat(path)).mtimeMs <= Date.now() - olderThanMs) await rm(path, { force: true })
    }
  }

  private async names(): Promise<string[]> {
    return this.folder === undefined ? [] : (await readdir(this.folder).catch(() => [])).sort()
  }
}
