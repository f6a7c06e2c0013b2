import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { CairnError } from '@cairn/core'
import { askGit, runGit } from '../run-git.js'
import { keepSides } from './conflicts.js'
import { Folder } from './folder.js'
import { isSafePath } from './names.js'

const UNFINISHED = ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD', 'rebase-merge', 'rebase-apply']

/** The repository that a vault is in. It commits the vault's folder alone, and its messages name no note. */
export class Git {
  private identity: string[] = []
  /** Where the branch is pulled from and pushed to, if anywhere. */
  private upstream: { remote: string; ref: string } | undefined

  private constructor(private readonly root: string) {}

  /** Makes a repository if the folder is in none, or in one that ignores it. */
  static async open(root: string): Promise<Git> {
    const git = new Git(root)
    const prefix = await git.ask('rev-parse', '--show-prefix')
    if (prefix === undefined || (prefix !== '' && (await git.ask('check-ignore', '.')))) await git.run('init')

    const home = resolve(root, String(await git.ask('rev-parse', '--git-dir')))
    const branch = await git.ask('symbolic-ref', '--short', 'HEAD')
    if (!branch || UNFINISHED.some((name) => existsSync(resolve(home, name)))) {
      const hint = 'Finish or abort what `git status` shows, and sync again. Nothing was changed.'
      throw new CairnError(
        'INVALID_STATE',
        'The repository is on no branch, or in the middle of a merge or rebase.',
        hint,
      )
    }
    if (!(await git.ask('var', 'GIT_COMMITTER_IDENT'))) {
      git.identity = ['-c', 'user.name=Cairn', '-c', 'user.email=cairn@localhost']
    }
    const origin = (await git.ask('remote', 'get-url', 'origin')) && 'origin'
    const remote = (await git.ask('config', `branch.${branch}.remote`)) ?? origin
    const ref = (await git.ask('config', `branch.${branch}.merge`)) ?? `refs/heads/${branch}`
    git.upstream = remote ? { remote, ref } : undefined
    return git
  }

  /** Merges what the remote has. Where both changed a note, this side's stays and the other's becomes a copy. */
  async pull(): Promise<void> {
    if (!this.upstream) return
    const { remote, ref } = this.upstream
    if ((await this.run('ls-remote', '--', remote, ref)).length === 0) return
    await this.run('fetch', '--', remote, ref)
    const theirs = String(await this.ask('rev-parse', 'FETCH_HEAD'))
    if ((await this.ask('merge-base', '--is-ancestor', theirs, 'HEAD')) !== undefined) return

    await this.commit('Edit the vault')
    try {
      await this.run('merge', '--ff', '--no-edit', '-m', 'Merge the vault', theirs)
    } catch (error) {
      await this.keepBoth(error).catch(async (cause) => {
        await this.ask('merge', '--abort')
        throw cause
      })
    }
  }

  async commit(message: string): Promise<void> {
    await this.run('add', '--all', '--', '.')
    const staged = await this.run('diff', '--cached', '--name-only', '--', '.')
    if (staged.length > 0) await this.run('commit', '--quiet', '-m', message, '--', '.')
  }

  /** Brings back the files that are missing, and touches no other. */
  async restore(): Promise<void> {
    await this.ask('checkout-index', '--all', '--quiet')
  }

  async push(): Promise<void> {
    if (!this.upstream || !(await this.ask('rev-parse', '--verify', 'HEAD'))) return
    await this.run('push', '--set-upstream', '--', this.upstream.remote, `HEAD:${this.upstream.ref}`)
  }

  /** Finishes a merge that stopped at notes. Any other file is for a person to merge. */
  private async keepBoth(failure: unknown): Promise<void> {
    const unmerged = async (...flags: string[]): Promise<string[]> =>
      String(await this.run('diff', '--name-only', '--diff-filter=U', '-z', ...flags))
        .split('\0')
        .filter(Boolean)
    const [all, paths] = [await unmerged('--no-relative'), await unmerged('--relative')]
    if (paths.length === 0 || paths.length < all.length || !paths.every(isSafePath)) throw failure

    const folder = await Folder.open(this.root)
    for (const path of paths) {
      const side = (stage: number) => this.run('cat-file', '--filters', `:${stage}:./${path}`).catch(() => undefined)
      await keepSides(folder, path, await side(2), await side(3))
    }
    await this.run('add', '--all', '--', '.')
    await this.run('commit', '--quiet', '--no-edit')
  }

  private ask(...args: string[]): Promise<string | undefined> {
    return askGit(this.root, args, this.identity)
  }

  private run(...args: string[]): Promise<Buffer> {
    return runGit(this.root, args, this.identity)
  }
}
