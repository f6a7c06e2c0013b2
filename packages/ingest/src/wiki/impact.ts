import { posix } from 'node:path'
import {
  CairnError,
  isWithin,
  type Memory,
  type Output,
  type Parsed,
  pageKinds,
  type Requester,
} from '@cairn/core/internal'
import ignore from 'ignore'
import { MOST_FILES, namingsIn } from './commits.js'
import { firstLineOf, namesIn, sourceOf, standsForFolder, titleOf } from './page.js'
import { referencesOf } from './references.js'
import { Wiki } from './wiki.js'

type Item = Output<'impact'>['items'][number]
type Way = Item['via']

const MOST_PAGES = 10_000
const MOST_COMMITS = 500
const MOST_CHOICES = 256

/** A concern passes on along these. What a service needs is not concerned by a change to the service. */
const ONWARD = ['implements', 'implemented_by', 'affected_by', 'needed_by', 'superseded_by']
/** And along these too from a page that is itself about the file. Further out, they lead to everything. */
const FIRST = [...ONWARD, 'affects', 'mentions', 'mentioned_by']

export async function impact(bus: Requester, { scope, hops, ...input }: Parsed<'impact'>): Promise<Output<'impact'>> {
  const path = posix.normalize(input.path.normalize('NFC').replaceAll('\\', '/')).replace(/\/$/, '')
  if (/^(?:$|\.$|\/|\.\.(?:\/|$))/.test(path)) {
    const hint = "Give it from the repository's root, such as src/app.ts."
    throw new CairnError('INVALID_INPUT', 'The path names no file or subfolder of a repository.', hint)
  }
  const touching = (field: string): Promise<Memory[]> =>
    bus.request('store.latest', {
      scope,
      filter: { kind: 'commit', metadata: { [field]: [path] } },
      limit: MOST_COMMITS,
    })
  const [pages, ...found] = await Promise.all([
    bus.request('store.latest', { scope, filter: { kind: [...pageKinds] }, limit: MOST_PAGES }),
    touching('files'),
    touching('folders'),
  ])
  const commits = found.flat().filter(({ metadata }) => Number(metadata?.changed) <= MOST_FILES)
  const items = Wiki.each(pages.reverse()).flatMap((wiki) => concernedIn(wiki, path, commits, hops))
  return { items: items.sort((a, b) => a.via.length - b.via.length) }
}

function concernedIn(wiki: Wiki, path: string, commits: Memory[], hops: number): Item[] {
  const ways = new Map<Memory, Way>()
  function reach(page: Memory, relation: string, before: Way): Memory[] {
    if (ways.has(page)) return []
    ways.set(page, [...before, { relation, id: page.id, kind: page.kind, title: titleOf(page) }])
    return [page]
  }

  const namedBy = namingsIn(wiki)
  let frontier = [
    ...wiki.pages.flatMap((page) => {
      const relation = relationOf(path, page)
      return relation ? reach(page, relation, []) : []
    }),
    ...commits.flatMap((commit) => {
      if (!wiki.pages.some(({ scope }) => scope === commit.scope)) return []
      const step = {
        relation: 'changed_by',
        id: commit.id,
        kind: 'commit',
        title: `${commit.title} ${firstLineOf(commit.text)}`,
      }
      return namedBy(commit).flatMap(({ page, type }) => reach(page, type, [step]))
    }),
  ]
  for (let hop = 1; hop < hops; hop++) {
    frontier = frontier.flatMap((from) =>
      wiki
        .around(from)
        .filter(({ relation }) => (hop === 1 ? FIRST : ONWARD).includes(relation))
        .flatMap(({ page, relation }) => reach(page, relation, ways.get(from) ?? [])),
    )
  }
  return [...ways].map(([page, via]) => ({ ...wiki.summaryOf(page), via }))
}

/** How a file or folder stands to a page that is about it. */
function relationOf(path: string, page: Memory): string | undefined {
  const source = sourceOf(page)
  if (source && isWithin(source, path)) return 'holds'
  const folder = posix.dirname(source ?? '')
  const rooted = (target: string): string => (/^\.\.?\//.test(target) ? posix.join('/', folder, target) : target)
  const references = referencesOf(page).filter(({ inward }) => !inward)

  const own = namesIn(page.metadata?.paths).map(rooted)
  const isOfFolder = page.kind === 'service' && own.length === 0 && source !== undefined && standsForFolder(source)
  if (matches(own, path) || (isOfFolder && (folder === '.' || isWithin(path, folder)))) return 'part_of'
  const affected = references.filter(({ type }) => type === 'affects').map(({ target }) => rooted(target))
  if (matches(affected, path)) return 'affected_by'
  const linked = references.map(({ target }) =>
    posix.join(target.startsWith('/') ? '.' : folder, target).replace(/\/$/, ''),
  )
  return linked.some((target) => isWithin(path, target) || isWithin(target, path)) ? 'mentioned_by' : undefined
}

/** As in `.gitignore`, and with choices in braces. A folder also matches the patterns that lie in it. */
function matches(written: string[], path: string): boolean {
  const patterns = written.flatMap(choicesOf)
  if (patterns.some((pattern) => isWithin(pattern.replace(/^\//, ''), path))) return true
  return patterns.length > 0 && ignore({ ignoreCase: false, allowRelativePaths: true }).add(patterns).ignores(path)
}

/** `*.{ts,js}` is `*.ts` and `*.js`. */
function choicesOf(pattern: string): string[] {
  return pattern.split(/\{([^{},]*,[^{}]*)\}/).reduce(
    (starts, part, index) => {
      const choices = index % 2 === 0 ? [part] : part.split(',', MOST_CHOICES)
      return starts.flatMap((start) => choices.map((choice) => start + choice)).slice(0, MOST_CHOICES)
    },
    [''],
  )
}
