// A sketch stands in for a block of vectors at about one bit for each dimension (the idea is RaBitQ's: Gao and Long,
// 2024). Each vector is centred on the block's mean and rotated, and only its signs and one scale are kept. That is
// enough to draw up a short list, which pgvector then ranks exactly.
//
// Stored, little-endian: count and dimensions (int32), the mean (float32), then each vector's slot (int32), each one's
// scale (float32), and each one's signs.

/** A query's unit vector is scanned in steps of one part in this many: any eight then sum to less than 16 bits hold. */
const STEPS = 8192

export interface Sketch {
  mean: Float32Array
  slots: Int32Array
  scales: Float32Array
  signs: Int32Array
}

export interface SlotVector {
  slot: number
  vector: Float32Array
}

export function makeSketch(vectors: SlotVector[]): Buffer {
  const dimensions = vectors[0]?.vector.length ?? 0
  const words = widthFor(dimensions) / 32
  const data = new Int32Array(2 + dimensions + vectors.length * (2 + words))
  data.set([vectors.length, dimensions])
  const { mean, slots, scales, signs } = viewOf(data)
  for (const { vector } of vectors) {
    for (let i = 0; i < dimensions; i++) mean[i] = (mean[i] as number) + (vector[i] as number) / vectors.length
  }
  for (const [index, { slot, vector }] of vectors.entries()) {
    const rotated = rotate(vector.map((value, i) => value - (mean[i] as number)))
    let squares = 0
    let magnitudes = 0
    for (let i = 0; i < rotated.length; i++) {
      const value = rotated[i] as number
      squares += value * value
      magnitudes += Math.abs(value)
      const word = index * words + (i >> 5)
      if (value > 0) signs[word] = (signs[word] as number) | (1 << (i & 31))
    }
    slots[index] = slot
    scales[index] = magnitudes && squares / magnitudes
  }
  return Buffer.from(data.buffer)
}

export function readSketch(stored: Buffer): Sketch {
  return viewOf(new Int32Array(Uint8Array.from(stored).buffer))
}

/** Raises `best[slot]` to the estimated cosine of each vector whose slot is `allowed`. */
export type Estimator = (sketch: Sketch, allowed: Uint8Array, best: Float32Array) => void

export function estimatorFor(query: Float32Array): Estimator {
  const sums = byteSums(rotate(query))
  return (sketch, allowed, best) => estimate(query, sums, sketch, allowed, best)
}

function estimate(
  query: Float32Array,
  sums: Int16Array,
  sketch: Sketch,
  allowed: Uint8Array,
  best: Float32Array,
): void {
  const { mean, slots, scales, signs } = sketch
  const end = sums.length
  let base = 0
  for (let i = 0; i < query.length; i++) base += (query[i] as number) * (mean[i] as number)
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as number
    if (!allowed[slot]) continue
    let sum = 0
    for (let word = index * (end >> 10), table = 0; table < end; word++, table += 1024) {
      const bits = signs[word] as number
      const low = (sums[table | (bits & 255)] as number) + (sums[table | 256 | ((bits >> 8) & 255)] as number)
      const high = (sums[table | 512 | ((bits >> 16) & 255)] as number) + (sums[table | 768 | (bits >>> 24)] as number)
      sum = (sum + low + high) | 0
    }
    const cosine = base + (sum / STEPS) * (scales[index] as number)
    if (cosine > (best[slot] as number)) best[slot] = cosine
  }
}

/** For each eight dimensions, their signed sum under each of the 256 ways to sign them. */
function byteSums(rotated: Float32Array): Int16Array {
  const steps = new Int16Array(rotated.map((value) => Math.round(value * STEPS)))
  const sums = new Int16Array(steps.length * 32)
  for (let start = 0; start < steps.length; start += 8) {
    const table = start * 32
    for (let bit = 0; bit < 8; bit++) sums[table] = (sums[table] as number) - (steps[start + bit] as number)
    for (let byte = 1; byte < 256; byte++) {
      const bit = 31 - Math.clz32(byte)
      sums[table + byte] = (sums[table + (byte ^ (1 << bit))] as number) + 2 * (steps[start + bit] as number)
    }
  }
  return sums
}

function viewOf(data: Int32Array): Sketch {
  const [count = 0, dimensions = 0] = data
  const floats = new Float32Array(data.buffer)
  const slots = 2 + dimensions
  return {
    mean: floats.subarray(2, slots),
    slots: data.subarray(slots, slots + count),
    scales: floats.subarray(slots + count, slots + 2 * count),
    signs: data.subarray(slots + 2 * count),
  }
}

function widthFor(dimensions: number): number {
  return Math.max(256, 2 ** Math.ceil(Math.log2(dimensions)))
}

/**
 * A fixed rotation that spreads any vector evenly over all dimensions: two rounds of sign flips and a Walsh-Hadamard
 * transform. It is part of the stored format.
 */
function rotate(vector: Float32Array): Float32Array {
  const width = widthFor(vector.length)
  const values = new Float32Array(width)
  values.set(vector)
  const scale = 1 / Math.sqrt(width)
  let noise = 1
  for (let round = 0; round < 2; round++) {
    for (let i = 0; i < width; i++) {
      noise = (Math.imul(noise, 1664525) + 1013904223) | 0
      values[i] = (values[i] as number) * (noise < 0 ? -scale : scale)
    }
    for (let half = 1; half < width; half *= 2) {
      for (let start = 0; start < width; start += 2 * half) {
        for (let i = start; i < start + half; i++) {
          const a = values[i] as number
          const b = values[i + half] as number
          values[i] = a + b
          values[i + half] = a - b
        }
      }
    }
  }
  return values
}
