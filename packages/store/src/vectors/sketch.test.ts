import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { estimatorFor, makeSketch, readSketch } from './sketch.js'

const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0)

/** Unit vectors that lean one way, as a real model's do. */
function vectorsOf(dimensions, count) {
  const values = fc.sample(fc.noBias(fc.integer({ min: -700, max: 1000 })), { seed: 1, numRuns: dimensions * count })
  return Array.from({ length: count }, (_, n) => {
    const vector = Float32Array.from(values.slice(n * dimensions, (n + 1) * dimensions))
    const length = Math.hypot(...vector)
    return vector.map((value) => value / length)
  })
}

test.each([3, 384, 1536])('a sketch estimates cosines of %i dimensions closely', (dimensions) => {
  const vectors = vectorsOf(dimensions, 100)
  const estimates = new Float32Array(100).fill(-9)
  const allowed = new Uint8Array(100).fill(1).with(99, 0)

  estimatorFor(vectors[0])(
    readSketch(makeSketch(vectors.map((vector, slot) => ({ slot, vector })))),
    allowed,
    estimates,
  )

  const errors = vectors.slice(0, 99).map((vector, slot) => Math.abs(estimates[slot] - dot(vector, vectors[0])))
  expect(Math.max(...errors)).toBeLessThan(0.15)
  expect(estimates[99]).toBe(-9)
})

test('the rotation and layout, which stored sketches depend on, stay as they are', () => {
  const vectors = [0, 1].map((slot) => ({
    slot,
    vector: Float32Array.from({ length: 384 }, (_, i) => ((i * (slot + 3)) % 17) - 8),
  }))

  expect(createHash('sha256').update(makeSketch(vectors)).digest('hex').slice(0, 16)).toMatchInlineSnapshot(
    `"5639825b1c84ea31"`,
  )
})
