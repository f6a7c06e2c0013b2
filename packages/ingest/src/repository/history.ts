import { type Input, toInstant } from '@cairn/core/internal'
import { askGit, runGit } from '../run-git.js'

export type Commit = Input<'captureCommits'>['commits'][number]

const FORMAT = '--format=%x00%H%x00%P%x00%aN%x00%aI%x00%B'
/** What a user's own settings could otherwise change. */
const PLAIN = ['--no-renames', '--no-relative', '--no-show-signature', '--no-color', '--root', '--encoding=UTF-8']
/** As git, GitLab, GitHub and Bitbucket word it. */
const MERGED = /^Merge (?:(?:remote-tracking )?branch '([^']+)'|pull request #\d+ from [^/\s]+\/(\S+))|^Merged in (\S+)/
const TRUNKS = ['refs/remotes/origin/HEAD', 'refs/heads/main', 'refs/heads/master']
const LONGEST_MESSAGE = 64 * 1024
const LONGEST_LABEL = 1024

/** The commits that lead to what a repository has checked out. */
export class History {
  private constructor(
    private readonly root: string,
    private readonly head: string,
    private readonly shallow: boolean,
    private readonly branch: { name?: string; commits: Set<string> },
  ) {}

  /** Nothing, for a repository that has no commit yet. */
  static async of(root: string): Promise<History | undefined> {
    const head = await askGit(root, ['rev-parse', '--verify', 'HEAD'])
    if (!head) return undefined
    const shallow = (await askGit(root, ['rev-parse', '--is-shallow-repository'])) === 'true'
    const name = await askGit(root, ['symbolic-ref', '--short', 'HEAD'])
    // Git keeps no branch in a commit. Those that no trunk has yet are taken to be this branch's.
    const trunks = linesOf(await runGit(root, ['for-each-ref', '--format=%(objectname)', ...TRUNKS]))
    const own =
      name && trunks.length > 0 ? linesOf(await runGit(root, ['rev-list', head, '--not', ...trunks, '--'])) : []
    return new History(root, head, shallow, { name, commits: new Set(own) })
  }

  async count(): Promise<number> {
    return Number(await runGit(this.root, ['rev-list', '--count', this.head, '--']))
  }

  /** The hashes of all but some commits and their ancestors, each after its parents. */
  async beyond(known: string[]): Promise<string[]> {
    const order = ['--topo-order', '--reverse', '--ignore-missing']
    return linesOf(await runGit(this.root, ['rev-list', ...order, this.head, '--not', ...known, '--']))
  }

  /** Whether some commits must be another repository's. A shallow clone cannot tell. */
  async lacksAll(hashes: string[]): Promise<boolean> {
    if (this.shallow || hashes.length === 0) return false
    return (await runGit(this.root, ['rev-list', '--no-walk', '--ignore-missing', ...hashes, '--'])).length === 0
  }

  /** Whether a commit is in the repository, but on none of its branches or tags. */
  async isOrphan(hash: string): Promise<boolean> {
    return (await askGit(this.root, ['rev-list', '--max-count=1', hash, '--not', '--all', '--'])) === hash
  }

  async read(hashes: string[]): Promise<Commit[]> {
    const flags = ['--no-walk=unsorted', '-z', '--name-only', '--diff-merges=first-parent', FORMAT, ...PLAIN]
    const fields = String(await runGit(this.root, ['log', ...flags, ...hashes, '--'])).split('\0')
    const commits: Commit[] = []
    // An empty field opens each commit, and no file has an empty name.
    for (let start = 0, end = 0; start + 6 < fields.length; start = end) {
      const [hash = '', parents = '', author = '', date = '', message = ''] = fields.slice(start + 1, start + 6)
      end = fields.indexOf('', start + 6)
      if (end < 0) end = fields.length
      // Where a shallow clone ends, a commit seems to add every file.
      if (this.shallow && parents === '') continue
      const merged = parents.includes(' ') ? MERGED.exec(message)?.slice(1).join('') : undefined
      const branch = merged ?? (this.branch.commits.has(hash) && !parents.includes(' ') ? this.branch.name : undefined)
      commits.push({
        hash,
        text: message.trim().slice(0, LONGEST_MESSAGE) || '(no message)',
        speaker: author.trim().slice(0, LONGEST_LABEL) || undefined,
        at: toInstant(date),
        branch: branch?.slice(0, LONGEST_LABEL),
        files: fields.slice(start + 6, end).flatMap((file) => (/\S/.test(file) ? file.replace(/^\n/, '') : [])),
        shallow: this.shallow || undefined,
      })
    }
    return commits
  }
}

function linesOf(output: Buffer): string[] {
  return String(output).split('\n').filter(Boolean)
}
