import { isEntity, type Link, linksOf, linkTypes, type Memory } from '@cairn/core/internal'
import { DECLARED } from '../wiki/page.js'
import { unlessMissing } from './claims.js'
import type { Settled } from './reconcile.js'
import { each, type Run } from './run.js'
import { Targets, wikilinksIn } from './wikilinks.js'

/** Marks the links that a vault made, and so may take away. */
const LABEL = 'wikilink'
/** The most that can start from one memory. */
const MOST_LINKS = 1000

type Served = Settled & { memory: Memory }
type Made = Link & { type: (typeof linkTypes)[number] }

/** The links among a vault's notes, as the graph and the files should each have them. */
export class Links {
  private readonly notes: Served[]
  private readonly targets: Targets<Served>
  /** By the id of its version, now or before this sync. */
  private readonly byId = new Map<string, Served>()

  constructor(
    private readonly run: Run,
    settled: Settled[],
  ) {
    this.notes = settled.filter((note): note is Served => note.memory !== undefined)
    this.targets = new Targets(this.notes)
    for (const note of this.notes)
      for (const version of [note.before, note.memory]) version && this.byId.set(version.id, note)
  }

  /** As wikilinks, what a memory is linked to without its text saying so. */
  shownIn(note: Settled): string[] {
    const { memory } = note
    if (!memory) return []
    const drawn = linksOf(memory).filter((link) => !isMade(link) && link.label !== DECLARED)
    const names = [...this.byHand(note), ...drawn].flatMap(({ to }) => {
      const [other, entity] = [this.byId.get(to), this.run.claims.listed(to)]
      if (other) return other.memory === memory ? [] : this.targets.linkTo(other)
      return entity && isEntity(entity) ? `[[${entity.text.replace(/[[\]|#^\s]+/g, ' ').trim()}]]` : []
    })
    return [...new Set(names)].sort()
  }

  /** Links and unlinks until the graph has each wikilink, between the versions that are served. */
  async mend(): Promise<void> {
    const { cairn, scope } = this.run
    const changes = this.notes.flatMap((note) => {
      const endOf = ({ type, to }: Link): string => `${type} ${to}`
      const held = new Map((note.memory.links ?? []).filter(isMade).map((link) => [endOf(link), link]))
      const wanted = new Map([...this.written(note), ...this.byHand(note)].map((link) => [endOf(link), link]))
      const change = (name: 'link' | 'unlink', link: Made) => ({ path: note.path, name, from: note.memory.id, link })
      return [
        ...[...held].flatMap(([end, link]) => (wanted.has(end) ? [] : change('unlink', link))),
        ...[...wanted].slice(-MOST_LINKS).flatMap(([end, link]) => (held.has(end) ? [] : change('link', link))),
      ]
    })
    await each(this.run, changes, async ({ name, from, link: { type, to, label } }) => {
      const ends = { scope, from, to, type }
      // An end that has just been replaced is linked by the next sync.
      await (name === 'link' ? cairn.request(name, { ...ends, label }) : cairn.request(name, ends)).catch(unlessMissing)
    })
  }

  private written({ path, memory }: Served): Made[] {
    return wikilinksIn(memory).flatMap(({ target, type }) => {
      const to = this.targets.find(target, path)?.memory.id
      return to && to !== memory.id ? { type: type as Made['type'], to, label: LABEL } : []
    })
  }

  /** A link stays with a version. Those that someone made with `link` follow an edit of either file. */
  private byHand({ before }: Settled): Made[] {
    const links = (before?.links ?? []).filter(isMade).filter(({ label }) => label !== LABEL)
    return links.map((link) => ({ ...link, to: this.byId.get(link.to)?.memory.id ?? link.to }))
  }
}

/** The links that pages declare are in their files already, and a job keeps them. */
function isMade(link: Link): link is Made {
  return link.label !== DECLARED && (linkTypes as readonly string[]).includes(link.type)
}
