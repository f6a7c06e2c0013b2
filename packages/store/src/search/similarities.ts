import { sql } from 'kysely'
import { groupBy, samePlan } from '../database/sql.js'
import type { Db } from '../database/tables.js'
import { estimatorFor } from '../vectors/sketch.js'
import { requireDimensions, type Space } from '../vectors/spaces.js'
import { vectorParameter } from '../vectors/wire.js'
import { partOf, type SelectedPart, type View } from './view.js'

/** Lower than any cosine or estimate of one. */
export const UNKNOWN = -1000
const FEWEST_FOR_A_MEAN = 5

/** How near a query's vector is to each memory: estimated for all, and measured by pgvector for those asked for. */
export class Similarities {
  /** By ref. */
  readonly estimated: Float32Array
  readonly measured: Float32Array
  /** Which of a measured memory's passages is its nearest. */
  readonly passages = new Map<number, number>()
  /** The refs with vectors too new to be estimated. */
  readonly loose: number[] = []
  private readonly asked = new Set<number>()

  constructor(
    private readonly view: View,
    private readonly space: Space,
    private readonly parts: SelectedPart[],
    private readonly vector: Float32Array,
  ) {
    requireDimensions(space, vector.length)
    this.estimated = new Float32Array(view.size).fill(UNKNOWN)
    this.measured = this.estimated.slice()
    const estimate = estimatorFor(vector)
    for (const { shelf, selection, firstRef } of parts) {
      const own = this.estimated.subarray(firstRef)
      for (const sketch of shelf?.sketches ?? []) estimate(sketch, selection.allowed, own)
      for (const slot of shelf?.loose ?? []) if (selection.allowed[slot]) this.loose.push(firstRef + slot)
    }
  }

  /** The mean cosine of all but the nearest, once the loose ones have been measured. */
  usual(): number | undefined {
    let [sum, count, nearest] = [0, 0, UNKNOWN]
    for (let ref = 0; ref < this.measured.length; ref++) {
      const measured = this.measured[ref] as number
      const cosine = measured === UNKNOWN ? (this.estimated[ref] as number) : measured
      if (cosine === UNKNOWN) continue
      sum += cosine
      count += 1
      if (cosine > nearest) nearest = cosine
    }
    // Estimates depend on how the vectors fell into blocks, but hardly in the second decimal of their mean.
    return count < FEWEST_FOR_A_MEAN ? undefined : Math.round((100 * (sum - nearest)) / (count - 1)) / 100
  }

  async measure(db: Db, refs: Iterable<number>): Promise<void> {
    const wanted = [...new Set(refs)].filter((ref) => !this.asked.has(ref))
    if (wanted.length === 0) return
    for (const ref of wanted) this.asked.add(ref)
    const byScope = [...groupBy(wanted, (ref) => partOf(this.parts, ref))].map(([{ row, firstRef }, own]) => ({
      id: row.id,
      first: firstRef,
      slots: own.map((ref) => ref - firstRef),
    }))
    const { rows } = await sql<{ found: Buffer | null }>`
      ${samePlan} select (
        select string_agg(int4send(first + slot) || int4send(part) || float8send(embedding::vector <#> ${vectorParameter(this.vector)}), '')
        from cairn.vectors
        where tenant = ${this.view.tenant} and scope = wanted.id and space = ${this.space.id} and slot = any(slots)
      ) as found from json_to_recordset(${JSON.stringify(byScope)}) as wanted (id int, first int, slots int[])
    `.execute(db)
    for (const { found } of rows) {
      for (let at = 0; found && at < found.length; at += 16) {
        const ref = found.readInt32BE(at)
        // The operator gives the inner product negated. A long memory is as near as its nearest passage.
        const cosine = -found.readDoubleBE(at + 8)
        if (cosine <= (this.measured[ref] as number)) continue
        this.measured[ref] = cosine
        this.passages.set(ref, found.readInt32BE(at + 4))
      }
    }
  }
}
