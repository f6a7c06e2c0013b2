import type { Catalog } from './catalog.js'

/** The memories of one scope that a read may return, and the totals over them that BM25 needs. */
export interface Selection {
  /** 1 for each slot that is in it. */
  allowed: Uint8Array
  /** By slot. The same as the cards', in a form that is quick to scan. */
  lengths: Uint32Array
  times: Float64Array
  /** By slot, as the catalog numbers them; 0 for none. */
  speakers: Uint32Array
  count: number
  totalLength: number
}

/** The audiences of a catalog that a read may see, unless it may see them all. */
export type Shown = Set<string> | undefined

export function select({ cards, speakers }: Catalog, slots: Iterable<number>, shown: Shown): Selection {
  const selection: Selection = {
    allowed: new Uint8Array(cards.length),
    lengths: new Uint32Array(cards.length),
    times: new Float64Array(cards.length),
    speakers: new Uint32Array(cards.length),
    count: 0,
    totalLength: 0,
  }
  for (const slot of slots) {
    const card = cards[slot]
    if (!card || (shown && !shown.has(card.audience))) continue
    const { length } = card
    selection.allowed[slot] = 1
    selection.lengths[slot] = length
    selection.times[slot] = card.at
    selection.speakers[slot] = (card.speaker !== undefined && speakers.get(card.speaker)) || 0
    selection.count += 1
    selection.totalLength += length
  }
  return selection
}

/** A scope keeps the selections of this many sets of audiences. */
const SIGHTS_KEPT = 8

const served = new WeakMap<Catalog, Map<string, { selection: Selection; seq: number; until: number }>>()

/** What is served when no filter is given. It is kept until the scope changes or something in it expires. */
export function selectServed(catalog: Catalog, now: number, shown: Shown): Selection {
  const bySight = served.get(catalog) ?? new Map()
  const key = shown ? JSON.stringify([...shown]) : ''
  const kept = bySight.get(key)
  if (kept && kept.seq === catalog.seq && now < kept.until) return kept.selection
  const slots: number[] = []
  let until = Infinity
  catalog.cards.forEach((card, slot) => {
    if (!card || card.servedUntil <= now) return
    slots.push(slot)
    until = Math.min(until, card.servedUntil)
  })
  const selection = select(catalog, slots, shown)
  if (bySight.size >= SIGHTS_KEPT || kept) bySight.clear()
  served.set(catalog, bySight.set(key, { selection, seq: catalog.seq, until }))
  return selection
}

const speakersIn = new WeakMap<Selection, string[]>()

/** The speakers that a read may know of. */
export function speakersShown(catalog: Catalog, shown: Shown): string[] {
  if (!shown) return [...catalog.speakers.keys()]
  const selection = selectServed(catalog, Date.now(), shown)
  let names = speakersIn.get(selection)
  if (!names) {
    const numbers = new Set(selection.speakers)
    names = [...catalog.speakers].filter(([, number]) => numbers.has(number)).map(([name]) => name)
    speakersIn.set(selection, names)
  }
  return names
}
