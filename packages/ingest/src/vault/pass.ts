import { CairnError } from '@cairn/core'
import { Claims } from './claims.js'
import { keepConflicts } from './conflicts.js'
import { removeErased } from './erasures.js'
import { Folder } from './folder.js'
import { Links } from './links.js'
import { foldPath, stemOf } from './names.js'
import { pairUp, readFiles } from './pair.js'
import { catchUp, place } from './pull.js'
import { reconcile, type Settled } from './reconcile.js'
import { each, type Run } from './run.js'
import { STATE_FOLDER, State } from './state.js'
import { wikilinksIn } from './wikilinks.js'

export type Setting = Omit<Run, 'folder' | 'claims' | 'entries'> & { root: string }

/** One pass in both directions: first Cairn hears what happened to the files, and then the files catch up. */
export async function pass(setting: Setting): Promise<void> {
  const { root, cairn, scope } = setting
  const [state, folder, claims] = await Promise.all([State.load(root), Folder.open(root), Claims.load(cairn, scope)])
  const run: Run = { ...setting, folder, claims, entries: state.entries }

  const files = await removeErased(run, await readFiles(run))
  await refuseStranger(run, state)
  try {
    const copies = files.filter(({ copyOf }) => copyOf)
    const notes = files.filter(({ copyOf }) => !copyOf)
    const survey = { read: new Set(files.map(({ path }) => path)), refill: folder.listing.length === copies.length }
    const settled = await each(run, pairUp(run, notes), (pair) => reconcile(run, pair, survey))
    await keepConflicts(run, settled, copies)

    const isLinkedTo = backlinksAmong(settled)
    const placed = await each(run, settled, (note) => place(run, note, isLinkedTo))
    const links = new Links(run, placed)
    await each(run, placed, (note) => catchUp(run, note, links.shownIn(note)))
    await links.mend()
  } finally {
    await folder.settle()
    await state.save(scope)
  }
}

/** A scope or a database that knows none of the vault's notes is most likely a slip, and would get all the new ones. */
async function refuseStranger({ entries, claims, scope }: Run, state: State): Promise<void> {
  if (entries.size === 0 || [...entries.keys()].some((marker) => claims.activeFor(marker))) return
  for (const { agreed, held } of entries.values()) {
    for (const base of [agreed, held]) if (base && (await claims.find(base.id))?.scope === scope) return
  }
  const message =
    state.scope === scope
      ? `The scope ${scope} of this database has none of the notes that the vault was last synced with.`
      : `The vault was last synced with the scope ${state.scope}, and ${scope} has none of its notes.`
  const hint = `Check the scope and the URL. To bring its notes in here anew, delete ${STATE_FOLDER} in the vault.`
  throw new CairnError('INVALID_STATE', message, hint)
}

function backlinksAmong(notes: Settled[]): (path: string) => boolean {
  let names: Set<string> | undefined
  return (path) => {
    names ??= new Set(
      notes.flatMap(({ memory }) => (memory ? wikilinksIn(memory) : [])).map(({ target }) => foldPath(stemOf(target))),
    )
    return names.has(foldPath(stemOf(path)))
  }
}
