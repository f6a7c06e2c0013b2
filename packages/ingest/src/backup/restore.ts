import { type Amendment, CairnError, type Call, type ChainLine, type Output, type Tenant } from '@cairn/core/internal'
import { chainLines, damaged, type Line } from '../export/read-archive.js'
import type { BackupFolder } from './backup-folder.js'
import { withArchive } from './open-archive.js'
import { writeBackup } from './write-backup.js'

const TRIES = 3

export interface Restoring {
  path: string
  dryRun: boolean
  folder: BackupFolder
  /** For the backup of what is replaced. */
  passphrase?: string
  /** Any of which may open the file. */
  passphrases: string[]
}

/** Reads the backup twice: once to check all of it, and then into one transaction, which erases again what was erased. */
export async function restore(
  call: Call,
  { path, dryRun, folder, passphrase, passphrases }: Restoring,
): Promise<Output<'restore'>> {
  const opening = { passphrases, signal: call.context.signal }
  const { tenants, sha256, ...contents } = await withArchive(path, opening, async (archive) => {
    if (archive.header.format !== 'cairn-backup') {
      throw new CairnError('FILE_UNREADABLE', 'The file is a ledger export, not a backup.', 'Import it instead.')
    }
    const found: Tenant[] = []
    const lines = notingTenants(chainLines(archive.lines), found)
    const { entries, problems } = await call.request('ledger.check', { lines, at: archive.header.exportedAt })
    if (problems[0])
      throw damaged(`The chain of ${problems[0].tenant} in the backup does not verify. ${problems[0].message}`)
    if (!archive.sha256) throw damaged('The backup has been saved again by another program, and has lost its checksum.')
    return { tenants: found, sha256: archive.sha256, entries, createdAt: archive.header.exportedAt }
  })

  let heads = await call.request('heads', {})
  let safetyBackup: string | undefined
  let amended: Awaited<ReturnType<Amendment>> | undefined
  const replace = (erasures: Output<'ledger.erasures'>): Promise<Output<'store.replace'>> =>
    withArchive(path, opening, (archive) => {
      async function* lines(): AsyncIterable<Line> {
        yield* archive.lines
        if (archive.sha256 !== sha256) throw damaged('The backup changed while it was being restored.')
      }
      const amend: Amendment = async (...restored) => {
        amended = await erasures.amend(...restored)
        return amended
      }
      return call.request('store.replace', { expected: heads.items, lines: lines(), amend })
    })

  // A write that lands after the safety backup would be in neither file, so then both steps are done again.
  async function work(): Promise<Tenant[]> {
    for (let tries = 1; ; tries++, heads = await call.request('heads', {})) {
      if (heads.items.length > 0) {
        safetyBackup ??= await folder.pathFor('safety')
        await writeBackup(call, safetyBackup, heads, { passphrase })
      }
      if ((await replace(await call.request('ledger.erasures', {}))) === 'committed') return amended?.tenants ?? tenants
      if (tries < TRIES) continue
      const hint = 'Stop what is writing to it, then restore again. Nothing was changed.'
      throw new CairnError(
        'CHAIN_CONFLICT',
        'The database keeps changing, so it cannot be backed up and replaced.',
        hint,
      )
    }
  }
  if (!dryRun) await call.request('ledger.restoring', { work })

  const replaces = { tenants: heads.items.length, entries: heads.items.reduce((sum, { seq }) => sum + seq, 0) }
  return {
    path,
    ...contents,
    tenants: tenants.length,
    restored: !dryRun,
    replaces,
    ...(amended && { erasedAgain: amended.erased }),
    ...(safetyBackup && { safetyBackup }),
  }
}

async function* notingTenants(lines: AsyncIterable<ChainLine>, tenants: Tenant[]): AsyncIterable<ChainLine> {
  let open = { name: '', chain: '' }
  for await (const line of lines) {
    if ('tenant' in line) open = line.tenant
    if ('head' in line) tenants.push({ ...open, head: line.head })
    yield line
  }
}
