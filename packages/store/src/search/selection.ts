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

export function select({ cards, speakers }: Catalog, slots: Iterable<number>): Selection {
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
    if (!card) continue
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

const served = new WeakMap<Catalog, { selection: Selection; seq: number; until: number }>()

/** What is served when no filter is given. It is kept until the scope changes or something in it expires. */
export function selectServed(catalog: Catalog, now: number): Selection {
  const kept = served.get(catalog)
  if (kept && kept.seq === catalog.seq && now < kept.until) return kept.selection
  const slots: number[] = []
  let until = Infinity
  catalog.cards.forEach((card, slot) => {
    if (!card || card.servedUntil <= now) return
    slots.push(slot)
    until = Math.min(until, card.servedUntil)
  })
  const selection = select(catalog, slots)
  served.set(catalog, { selection, seq: catalog.seq, until })
  return selection
}
