import type { Db, ShelfKey } from '../database/tables.js'
import { BLOCK_VECTORS, blockOf, onShelf } from '../vectors/shelves.js'
import { readSketch, type Sketch } from '../vectors/sketch.js'

/** What the process keeps of one scope's vectors in one space. The vectors themselves stay in the database. */
export class Shelf {
  readonly sketches: Sketch[] = []
  /** The slots of the newest vectors, which no sketch covers yet. */
  loose: number[] = []
  private vectors = 0

  constructor(readonly key: ShelfKey) {}

  /** Catches up with a shelf that has taken this many vectors. Must not run twice at once. */
  async refresh(db: Db, vectors: number): Promise<void> {
    if (vectors <= this.vectors) return
    const [known, full] = [blockOf(this.vectors), blockOf(vectors)]
    const sketches = db
      .selectFrom('sketches')
      .select('data')
      .where(onShelf(this.key))
      .where((where) => where.between('block', known, full - 1))
    const added = full > known ? await sketches.execute() : []
    const loose = await db
      .selectFrom('vectors')
      .select('slot')
      .where(onShelf(this.key))
      .where((where) => where.between('ordinal', full * BLOCK_VECTORS, vectors - 1))
      .orderBy('ordinal')
      .limit(BLOCK_VECTORS)
      .execute()
    for (const { data } of added) this.sketches.push(readSketch(data))
    this.loose = [...new Set(loose.map(({ slot }) => slot))]
    this.vectors = vectors
  }

  /** 1 for each of the first `size` slots that has a vector. */
  coverage(size: number): Uint8Array {
    const covered = new Uint8Array(size)
    for (const slots of [this.loose, ...this.sketches.map((sketch) => sketch.slots)]) {
      for (const slot of slots) covered[slot] = 1
    }
    return covered
  }
}
