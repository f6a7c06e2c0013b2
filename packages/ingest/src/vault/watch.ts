import { type Bus, CairnError, type ErrorCode } from '@cairn/core'
import { mayBeHalfWritten, poll } from '../read/poll.js'
import { digestOf } from './fields.js'
import { notesIn } from './folder.js'
import { syncOnce, type Vault } from './sync-once.js'
import { emptyResult, type VaultResult } from './types.js'

/** Not every writer's events reach this process, so Cairn is also asked. */
const ASK_MS = 5000
/** How often a remote is pulled, and a sync that had problems is tried again. */
const AGAIN_MS = 60_000
/** A file that is saved all the time must not keep the others waiting. */
const LONGEST_WAIT_MS = 10_000
const LASTING: ErrorCode[] = ['UNAUTHENTICATED', 'FORBIDDEN', 'CLOSED', 'INTERNAL']

/** Syncs now, and whenever either side has changed, until the signal aborts. It returns the sum of what it did. */
export async function watch(
  vault: Vault,
  on: Bus['on'] | undefined,
  onSync?: (result: VaultResult) => void,
): Promise<VaultResult> {
  const { root, cairn, scope, signal } = vault
  const total = emptyResult()
  const seen = { folder: '', cairn: '', askedAt: 0, syncedAt: 0, changedAt: 0, hadNotes: false }
  const unsubscribe = on?.('stored', ({ entries }) => {
    if (entries.some((entry) => entry.scope === scope)) seen.askedAt = 0
  })

  function add(result: VaultResult): void {
    for (const name of ['added', 'updated', 'trashed', 'written', 'removed'] as const) total[name] += result[name]
    Object.assign(total, { conflicts: result.conflicts, held: result.held, problems: result.problems })
    onSync?.(result)
  }

  async function hasCairnChanged(): Promise<boolean> {
    if (Date.now() - seen.askedAt < ASK_MS) return false
    seen.askedAt = Date.now()
    const before = seen.cairn
    seen.cairn = JSON.stringify((await cairn.request('scopes', { scope })).items.find((each) => each.scope === scope))
    return seen.cairn !== before
  }

  async function syncIfDue(notes: Awaited<ReturnType<typeof notesIn>>): Promise<void> {
    const stats = notes.flatMap((note) => ('stats' in note ? note.stats : []))
    const folder = digestOf([notes.map(({ name }) => name), stats.map(({ size, ctimeMs }) => [size, ctimeMs])].join())
    const isAgain = (vault.git || total.problems.length > 0) && Date.now() - seen.syncedAt > AGAIN_MS
    if ((await hasCairnChanged()) || folder !== seen.folder || isAgain) seen.changedAt ||= Date.now()
    seen.folder = folder
    if (!seen.changedAt || (stats.some(mayBeHalfWritten) && Date.now() - seen.changedAt < LONGEST_WAIT_MS)) return

    Object.assign(seen, { changedAt: 0, syncedAt: Date.now() })
    // A drive that is not mounted must not be written to.
    if (notes.length === 0 && seen.hadNotes) throw emptied()
    add(await syncOnce(vault))
    seen.hadNotes = (await notesIn(root).catch(() => notes)).length > 0
  }

  try {
    add(await syncOnce(vault))
    seen.hadNotes = (await notesIn(root)).length > 0
    for await (const notes of poll(() => notesIn(root).catch(() => []), signal)) {
      await syncIfDue(notes).catch((cause) => {
        const error = CairnError.from(cause)
        if (signal?.aborted || LASTING.includes(error.code)) throw cause
        add({ ...emptyResult(), problems: [{ file: '.', ...error.toJSON() }] })
      })
    }
  } catch (error) {
    if (!signal?.aborted) throw error
  } finally {
    unsubscribe?.()
  }
  return total
}

function emptied(): CairnError {
  const hint = 'Syncing goes on when a note is there again. A sync without watch writes them all anew.'
  return new CairnError('FILE_UNREADABLE', 'The folder is suddenly empty or missing. Nothing was trashed.', hint)
}
