import { CairnError } from '@cairn/core'
import { notesIn } from './folder.js'
import { Git } from './git.js'
import { locked } from './lock.js'
import { pass, type Setting } from './pass.js'
import { prepare } from './state.js'
import { emptyResult, type VaultResult } from './types.js'

const MOST_TRIES = 3

export type Vault = Omit<Setting, 'result'> & { git?: boolean }

/** Pulls, syncs, commits and pushes. A remote that cannot be reached is a problem, and the rest still happens. */
export async function syncOnce(vault: Vault): Promise<VaultResult> {
  await prepare(vault.root)
  return locked(vault.root, () => (vault.git ? withGit(vault) : passes(vault, emptyResult())), vault.signal)
}

async function withGit(vault: Vault): Promise<VaultResult> {
  const git = await Git.open(vault.root)
  const result = emptyResult()
  const failure = (work: Promise<void>): Promise<CairnError | undefined> => work.then(() => undefined, CairnError.from)
  // A pull commits what is here first, and a folder that lost its files must not pass that on as deletions.
  if ((await notesIn(vault.root)).length === 0) await git.restore()

  for (let tries = 1; ; tries++) {
    const unpulled = await failure(git.pull())
    await passes(vault, result)
    const uncommitted = await failure(git.commit('Sync the vault with Cairn'))
    const error = unpulled ?? uncommitted ?? (await failure(git.push()))
    // Someone else may have pushed since the pull.
    if (error && !unpulled && !uncommitted && tries < MOST_TRIES) continue
    if (error) result.problems.push({ file: '.', ...error.toJSON() })
    return result
  }
}

/** A note that either side changed in mid-pass is left as it is, and taken up by another. */
async function passes(vault: Vault, result: VaultResult): Promise<VaultResult> {
  for (let tries = 1; ; tries++) {
    // Each pass lists these afresh.
    Object.assign(result, { held: [], problems: [], conflicts: result.conflicts.filter(({ copy }) => !copy) })
    await pass({ ...vault, result })
    const wasOvertaken = result.problems.some(({ code }) => code === 'VERSION_CONFLICT' || code === 'INVALID_STATE')
    if (!wasOvertaken || tries === MOST_TRIES) return result
  }
}
