import { type Candidate, isEvidence, type SearchQuery, type SearchResult } from '@cairn/core/internal'
import type { Db } from '../database/tables.js'
import { best } from './best.js'
import { scoreKeywords } from './bm25.js'
import type { Card } from './catalog.js'
import { Similarities, UNKNOWN } from './similarities.js'
import { partOf, type SelectedPart, View } from './view.js'

/** How many more than are wanted the sketches put forward, for pgvector to choose among. */
const SHORTLIST_MARGIN = 64

/** Finds the candidates of a recall, each with every signal that ranking can ask for. */
export async function search(db: Db, query: SearchQuery): Promise<SearchResult> {
  const view = View.of(query.survey)
  const parts = await view.select(db, query.filter)
  const keyword = await scoreKeywords(db, view, parts, query)
  const preferred = preference(parts, view.size, query)
  // A claim from a conversation is short, and would crowd out the turns that it was drawn from.
  const deep = (scores: Float32Array, count: number, floor: number, among?: Uint8Array): number[] => {
    const first = best(scores, count, floor, among)
    const drawn = first.filter((ref) => isDrawn(cardOf(parts, ref))).length
    return drawn > 0 ? best(scores, count + drawn, floor, among) : first
  }
  const top = (scores: Float32Array, count: number, floor: number): number[] => [
    ...deep(scores, count, floor),
    ...(preferred ? deep(scores, count, UNKNOWN, preferred) : []),
  ]

  const refs = withNeighbours(parts, top(keyword.scores, query.depth, 0), query.neighbours)
  const near = query.vector && view.space && new Similarities(view, view.space, parts, query.vector)
  if (near) {
    await near.measure(db, [...refs, ...near.loose, ...top(near.cosines, query.depth + SHORTLIST_MARGIN, UNKNOWN)])
    const nearest = near.nearestFirst()
    for (const ref of nearest.slice(0, query.depth)) refs.add(ref)
    for (const ref of nearest.filter((ref) => preferred?.[ref]).slice(0, query.depth)) refs.add(ref)
  }

  const matched = new Map([...refs].map((ref): [number, number[]] => [ref, []]))
  const isCandidate = new Uint8Array(view.size)
  for (const ref of refs) isCandidate[ref] = 1
  for (const [position, holders] of keyword.holders.entries()) {
    for (let i = 0; i < holders.length; i++) {
      if (isCandidate[holders[i] as number]) matched.get(holders[i] as number)?.push(position)
    }
  }

  const candidates = [...refs].map((ref): Candidate => {
    const part = partOf(parts, ref)
    const { firstRef } = part
    const { kind, speaker, session, at, length, previous, next } = cardOf(parts, ref)
    const measured = near?.measured.get(ref)
    const refOf = (slot?: number): number | undefined =>
      slot === undefined || slot >= part.row.slots ? undefined : firstRef + slot
    return {
      ref,
      kind,
      speaker,
      // A scope has no more sessions than slots, so these are distinct too.
      session: refOf(session),
      at,
      length,
      keyword: keyword.scores[ref] ?? 0,
      matched: matched.get(ref) ?? [],
      similarity: measured?.cosine,
      passage: measured?.passage,
      previous: refOf(previous),
      next: refOf(next),
    }
  })
  return {
    candidates,
    searched: parts.reduce((sum, { selection }) => sum + selection.count, 0),
    frequencies: keyword.holders.map((holders) => holders.length),
    usualSimilarity: near?.usual(),
  }
}

function isDrawn(card: Card): boolean {
  return card.session !== undefined && !isEvidence(card)
}

function cardOf(parts: SelectedPart[], ref: number): Card {
  const { catalog, firstRef } = partOf(parts, ref)
  return catalog.cards[ref - firstRef] as Card
}

/** 1 for each ref that is from a preferred speaker and period. */
function preference(parts: SelectedPart[], size: number, { prefer }: SearchQuery): Uint8Array | undefined {
  if (!prefer) return undefined
  const { periods } = prefer
  const preferred = new Uint8Array(size)
  for (const { catalog, selection, firstRef } of parts) {
    const { allowed, speakers, times } = selection
    const wanted = Uint8Array.from([undefined, ...catalog.speakers.keys()], (name) =>
      Number(prefer.speakers.length === 0 || (name !== undefined && prefer.speakers.includes(name))),
    )
    for (const { from, to } of periods.length > 0 ? periods : [{ from: -Infinity, to: Infinity }]) {
      for (let slot = 0; slot < allowed.length; slot++) {
        const at = times[slot] as number
        if (allowed[slot] && wanted[speakers[slot] as number] && at >= from && at < to) preferred[firstRef + slot] = 1
      }
    }
  }
  return preferred
}

function withNeighbours(parts: SelectedPart[], refs: number[], distance: number): Set<number> {
  const all = new Set(refs)
  for (const ref of refs) {
    const { catalog, selection, firstRef } = partOf(parts, ref)
    for (const side of ['previous', 'next'] as const) {
      let slot = catalog.cards[ref - firstRef]?.[side]
      for (let step = 0; step < distance && slot !== undefined; step++, slot = catalog.cards[slot]?.[side]) {
        if (selection.allowed[slot]) all.add(firstRef + slot)
      }
    }
  }
  return all
}
