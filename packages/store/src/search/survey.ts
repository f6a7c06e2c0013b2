import { CairnError, type Call, type Events, type Input, isEvidence } from '@cairn/core/internal'
import { anyOf } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import type { Database } from '../store.js'
import { embed } from '../vectors/embed.js'
import { ensureSpace } from '../vectors/spaces.js'
import { openView, type Part, type View } from './view.js'

/** A backlog of up to this many memories, with up to this many terms, is worth a reader's wait. */
const FEW_MEMORIES = 64
const FEW_TERMS = 30_000
/** Behind a larger one, only claims among the last few memories of a scope are embedded at once. */
const JUST_WRITTEN = 8

/** Opens a read, so that what was just remembered can be found by meaning. */
export async function survey(
  { db, cache, queued }: Database,
  { scope, embedder }: Input<'store.survey'>,
  call: Call,
  announce: (event: Events['indexed']) => void,
): Promise<View> {
  const open = (): Promise<View> => openView(db, cache, scope, embedder, call.context.sight)
  let view = await open()
  if (embedder === undefined || view.pending === 0) return view
  if (!view.space) {
    await ensureSpace(db, embedder)
    queued()
    view = await open()
  }

  const ids = await idsOf(db, view, worthWaitingFor(view))
  if (ids.length === 0 || !view.space) return view
  try {
    const indexed = await embed(db, call, { tenant: view.tenant, ids, space: view.space, purpose: 'query' })
    for (const event of indexed) announce(event)
  } catch (error) {
    // They stay pending, and the read says so.
    if (!(error instanceof CairnError && error.code.startsWith('MODEL_'))) throw error
  }
  return open()
}

function worthWaitingFor(view: View): Map<Part, number[]> {
  const few = view.pending <= FEW_MEMORIES
  const chosen = new Map<Part, number[]>()
  let [memories, terms] = [0, 0]
  for (const part of view.parts.filter(({ pending }) => pending > 0)) {
    const { row, catalog, shelf } = part
    const slots: number[] = []
    let covered: Uint8Array | undefined
    for (let slot = row.slots - 1; slot >= (few ? 0 : row.slots - JUST_WRITTEN); slot--) {
      const card = catalog.cards[slot]
      if (!card || (!few && isEvidence(card))) continue
      covered ??= shelf?.coverage(row.slots)
      if (covered?.[slot] || memories >= FEW_MEMORIES || terms + card.length > FEW_TERMS) continue
      memories += 1
      terms += card.length
      slots.push(slot)
    }
    if (slots.length > 0) chosen.set(part, slots)
  }
  return chosen
}

async function idsOf(db: Db, { tenant }: View, chosen: Map<Part, number[]>): Promise<string[]> {
  const ids: string[] = []
  for (const [{ row }, slots] of chosen) {
    const memories = db.selectFrom('memories').select('id').where('tenant', '=', tenant).where('scope', '=', row.id)
    for (const { id } of await memories.where('slot', '=', anyOf(slots)).execute()) ids.push(id)
  }
  return ids
}
