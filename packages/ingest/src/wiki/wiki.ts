import { posix } from 'node:path'
import { type Edge, foldName, lineageOf, type Memory, type Page } from '@cairn/core/internal'
import { Targets } from '../vault/wikilinks.js'
import { DECLARED, listOf, nameOf, numberOf, pathOf, statusOf, summaryOf, titleOf } from './page.js'
import { inverses, type LinkType, referencesOf } from './references.js'

export interface Neighbour {
  page: Memory
  /** A type of link, or its inverse if the link leads here. */
  relation: string
}

const BY_NUMBER = /^(?:adr[-_ ]?)?(\d{1,6})$/i
/** What was never agreed replaces nothing. */
const UNDECIDED = ['proposed', 'draft', 'rejected']

/**
 * The pages of one scope, and how they are linked. The links are worked out from what the pages say, so they hold
 * through every new version of either end.
 */
export class Wiki {
  private readonly byId = new Map<string, Memory>()
  private readonly byName = new Map<string, Memory>()
  private readonly byNumber = new Map<number, Memory[]>()
  private readonly targets: Targets<{ path: string; memory: Memory }>
  private readonly neighbours = new Map<Memory, Neighbour[]>()
  /** The links that the pages declare. */
  readonly edges: Edge[] = []

  /** One for each scope that the pages are in. */
  static each(pages: Memory[]): Wiki[] {
    const scopes = [...new Set(pages.map(({ scope }) => scope))]
    return scopes.map((scope) => new Wiki(pages.filter((page) => page.scope === scope)))
  }

  constructor(readonly pages: Memory[]) {
    this.targets = new Targets(pages.map((memory) => ({ path: pathOf(memory), memory })))
    for (const page of pages) {
      for (const id of [lineageOf(page), page.id]) this.byId.set(id, page)
      for (const name of [titleOf(page), ...namesOf(page)]) this.byName.set(foldName(name), page)
      const number = numberOf(page)
      if (number !== undefined) this.byNumber.set(number, [...this.numbered(number), page])
      this.neighbours.set(page, [])
    }
    // A mention adds nothing to a link of another type, so those come first.
    const references = pages.flatMap((page) => referencesOf(page).map((reference) => ({ page, ...reference })))
    references.sort((a, b) => Number(a.type === 'mentions') - Number(b.type === 'mentions'))
    for (const { page, type, inward, target } of references) {
      const other = this.find(target, page)
      const [from, to] = inward ? [other, page] : [page, other]
      if (from && to && this.join(from, to, type)) this.edges.push({ from: from.id, to: to.id, type })
    }
    for (const page of pages) {
      for (const { type, to, label } of page.links ?? []) {
        const other = this.byId.get(to)
        if (other && label !== DECLARED && Object.hasOwn(inverses, type)) this.join(page, other, type as LinkType)
      }
    }
  }

  /** By its id, a record's number, its file or its name. Where folders share a number, the nearest has it. */
  find(target: string, from?: Memory): Memory | undefined {
    const path = from ? pathOf(from) : ''
    const digits = BY_NUMBER.exec(target)?.[1]
    const records = digits === undefined ? [] : this.numbered(Number(digits))
    return (
      records.find((record) => posix.dirname(pathOf(record)) === posix.dirname(path)) ??
      records[0] ??
      this.byId.get(target) ??
      this.targets.find(target, path)?.memory ??
      this.byName.get(foldName(target))
    )
  }

  numbered(number: number): Memory[] {
    return this.byNumber.get(number) ?? []
  }

  around(page: Memory): Neighbour[] {
    return this.neighbours.get(page) ?? []
  }

  /** The pages that have taken a page's place. */
  successorsOf(page: Memory): Memory[] {
    const claimed = this.around(page).filter(({ relation }) => relation === inverses.supersedes)
    return claimed.map((each) => each.page).filter((each) => !UNDECIDED.includes(statusOf(each) ?? ''))
  }

  summaryOf(page: Memory): Page {
    return summaryOf(page, this.successorsOf(page).length > 0 ? 'superseded' : statusOf(page))
  }

  private join(from: Memory, to: Memory, type: LinkType): boolean {
    const isSaid = ({ page, relation }: Neighbour): boolean =>
      page === to && (relation === type || (type === 'mentions' && relation !== inverses.mentions))
    if (from === to || this.around(from).some(isSaid)) return false
    this.around(from).push({ page: to, relation: type })
    this.around(to).push({ page: from, relation: inverses[type] })
    return true
  }
}

/** What a page goes by, besides its title. */
export function namesOf(page: Memory): string[] {
  return [nameOf(pathOf(page)), ...listOf(page.metadata?.id), ...listOf(page.metadata?.name)]
}
