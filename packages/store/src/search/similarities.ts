import { sql } from 'kysely'
import { samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { estimatorFor } from '../vectors/sketch.js'
import { requireDimensions, type Space } from '../vectors/spaces.js'
import { vectorParameter } from '../vectors/wire.js'
import type { SelectedPart, View } from './view.js'

/** Lower than any cosine or estimate of one. */
export const UNKNOWN = -1000
const FEWEST_FOR_A_MEAN = 5

/** How near a query's vector is to each memory: estimated for all, and measured by pgvector for those asked for. */
export class Similarities {
  /** By ref: an estimate, until it is measured. */
  readonly cosines: Float32Array
  /** By ref: its nearest passage. */
  readonly measured = new Map<number, { cosine: number; passage: number }>()
  /** The refs with vectors too new to be estimated. */
  readonly loose: number[] = []

  constructor(
    private readonly view: View,
    private readonly space: Space,
    parts: SelectedPart[],
    private readonly vector: Float32Array,
  ) {
    requireDimensions(space, vector.length)
    this.cosines = new Float32Array(view.size).fill(UNKNOWN)
    const estimate = estimatorFor(vector)
    for (const { shelf, selection, firstRef } of parts) {
      const own = this.cosines.subarray(firstRef)
      for (const sketch of shelf?.sketches ?? []) estimate(sketch, selection.allowed, own)
      for (const slot of shelf?.loose ?? []) if (selection.allowed[slot]) this.loose.push(firstRef + slot)
    }
  }

  /** The mean cosine of all but the nearest, once the loose ones have been measured. */
  usual(): number | undefined {
    const { cosines } = this
    let [sum, count, nearest] = [0, 0, UNKNOWN]
    for (let ref = 0; ref < cosines.length; ref++) {
      const cosine = cosines[ref] as number
      if (cosine === UNKNOWN) continue
      sum += cosine
      count += 1
      if (cosine > nearest) nearest = cosine
    }
    // Estimates depend on how the vectors fell into blocks, but hardly in the second decimal of their mean.
    return count < FEWEST_FOR_A_MEAN ? undefined : Math.round((100 * (sum - nearest)) / (count - 1)) / 100
  }

  /** The measured refs. Of equals, the later comes first. */
  nearestFirst(): number[] {
    return [...this.measured].sort(([a, one], [b, other]) => other.cosine - one.cosine || b - a).map(([ref]) => ref)
  }

  async measure(db: Db, refs: Iterable<number>): Promise<void> {
    const { rows } = await sql<{ found: Buffer | null }>`
      ${samePlan} select string_agg(int4send(ref) || int4send(part) || float8send(product), '') as found
      from ${this.view.wanted([...new Set(refs)])} cross join lateral (
        select part, embedding::pgvector.vector operator(pgvector.<#>) ${vectorParameter(this.vector)} as product from cairn.vectors
        where tenant = ${this.view.tenant} and scope = wanted.scope and space = ${this.space.id} and slot = wanted.slot
        offset 0
      ) passages`.execute(db)
    const found = rows[0]?.found
    for (let at = 0; found && at < found.length; at += 16) {
      const ref = found.readInt32BE(at)
      // The operator gives the inner product negated. A long memory is as near as its nearest passage.
      const cosine = -found.readDoubleBE(at + 8)
      if (cosine <= (this.measured.get(ref)?.cosine ?? UNKNOWN)) continue
      this.cosines[ref] = cosine
      this.measured.set(ref, { cosine, passage: found.readInt32BE(at + 4) })
    }
  }
}
