import { createHash } from 'node:crypto'
import { appendFileSync, existsSync, mkdirSync, readFileSync, truncateSync } from 'node:fs'
import { dirname } from 'node:path'

const KEY_BYTES = 16

/** Rows of `width` floats, by text, in an append-only file. A record is a hash of the text and then its row. */
export class FloatCache {
  readonly #rows = new Map<string, Float32Array>()

  constructor(
    private readonly path: string,
    width: number,
  ) {
    mkdirSync(dirname(path), { recursive: true })
    if (!existsSync(path)) return
    const bytes = readFileSync(path)
    const size = KEY_BYTES + 4 * width
    const end = bytes.length - (bytes.length % size)
    // Half a record, left by a run that was killed, would shift all that follow it.
    if (end < bytes.length) truncateSync(path, end)
    for (let at = 0; at < end; at += size) {
      const row = new Float32Array(bytes.buffer, bytes.byteOffset + at + KEY_BYTES, width)
      this.#rows.set(bytes.toString('hex', at, at + KEY_BYTES), row)
    }
  }

  /** The row of each text. `compute` is given the positions of those that are new. */
  async rows(texts: string[], compute: (positions: number[]) => Promise<ArrayLike<number>[]>): Promise<Float32Array[]> {
    const keys = texts.map((text) => createHash('sha256').update(text).digest().toString('hex', 0, KEY_BYTES))
    const missing = [...new Map(keys.map((key, position) => [key, position]))].filter(([key]) => !this.#rows.has(key))
    if (missing.length > 0) {
      const computed = await compute(missing.map(([, position]) => position))
      const records = missing.flatMap(([key], index) => {
        const row = Float32Array.from(computed[index] ?? [])
        this.#rows.set(key, row)
        return [Buffer.from(key, 'hex'), Buffer.from(row.buffer)]
      })
      appendFileSync(this.path, Buffer.concat(records))
    }
    return keys.map((key) => this.#rows.get(key) as Float32Array)
  }
}
