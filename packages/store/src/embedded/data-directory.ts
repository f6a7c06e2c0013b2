import { existsSync } from 'node:fs'
import { mkdir, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { CairnError } from '@cairn/core'
import manifest from '../../package.json' with { type: 'json' }
import { chunks } from '../database/sql.js'
import { POSTGRES_MAJOR } from './engine.js'
import { syncDirectory } from './synced-fs.js'
import { template } from './template.js'

const SYNCS_AT_ONCE = 32

/** The Postgres data directory inside a locked folder, made if there is none. */
export async function dataDirectory(folder: string): Promise<string> {
  const directory = join(folder, 'pgdata')
  if (!existsSync(directory)) await create(directory)
  await checkVersion(directory)
  return directory
}

/** It gets its name only when it is whole and on disk, so a crash leaves either all of it or nothing. */
async function create(directory: string): Promise<void> {
  const draft = `${directory}.new`
  await rm(draft, { recursive: true, force: true })
  await mkdir(draft, { mode: 0o700 })
  const { extract } = await import('tar')
  // Of a file that it cannot write, tar only warns.
  let failure: unknown
  const onwarn = (code: string, _: string, cause: unknown): void => {
    if (code !== 'TAR_ENTRY_INFO') failure ??= cause
  }
  extract({ cwd: draft, sync: true, preserveOwner: false, onwarn }).end(await template())
  if (failure) {
    await rm(draft, { recursive: true, force: true })
    throw failure
  }

  const entries = await readdir(draft, { recursive: true, withFileTypes: true })
  for (const some of chunks(entries, SYNCS_AT_ONCE)) {
    await Promise.all(
      some.map((entry) => (entry.isFile() ? syncFile : syncDirectory)(join(entry.parentPath, entry.name))),
    )
  }
  syncDirectory(draft)
  await rename(draft, directory)
  syncDirectory(dirname(directory))
  syncDirectory(dirname(dirname(directory)))
}

async function syncFile(path: string): Promise<void> {
  const file = await open(path, 'r+')
  await file.sync().finally(() => file.close())
}

/**
 * Without its version file, PGlite would take the directory for an empty one and write over it. Beside it is noted the
 * last Cairn that could open it, which can always write a backup that a later one restores.
 */
async function checkVersion(directory: string): Promise<void> {
  const file = join(directory, 'PG_VERSION')
  if (!existsSync(file)) {
    const hint = 'Put back a copy of the folder, or move it away to start afresh. Nothing was changed.'
    throw new CairnError('DATABASE_DAMAGED', `The database has lost its file ${file}.`, hint)
  }
  const major = (await readFile(file, 'utf8')).trim()
  const folder = dirname(directory)
  const note = join(folder, 'cairn-version')
  const writer = (await readFile(note, 'utf8').catch(() => '')).trim()
  if (major === POSTGRES_MAJOR)
    return writer === manifest.version ? undefined : writeFile(note, `${manifest.version}\n`, { mode: 0o600 })

  const earlier = /^\d[\w.+-]*$/.test(writer) ? `npx cairn-memory@${writer}` : 'the Cairn that made it'
  throw new CairnError(
    'VERSION_UNSUPPORTED',
    `The database at ${folder} is of Postgres ${major}, and this Cairn embeds ${POSTGRES_MAJOR}. Nothing was changed.`,
    `Run backup and then stop with ${earlier}, move ${directory} aside, and run \`cairn restore --latest\`.`,
  )
}
