import { CairnError, type Embedder } from '@cairn/core'
import { unitVector } from './unit-vector.js'

export interface HashingEmbedderOptions {
  /** Default: 384, like the local model. */
  dimensions?: number
  /** Each id is a vector space of its own, as each real model is. */
  id?: string
}

/** Words, and single characters of the scripts that are written without spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}])+/gu

/** An instant stand-in for a model. Each word has a fixed random direction, so texts that share words are near. */
export function hashingEmbedder({
  dimensions = 384,
  id = `hashing@${dimensions}`,
}: HashingEmbedderOptions = {}): Embedder {
  if (!Number.isInteger(dimensions) || dimensions < 1) {
    throw new CairnError(
      'INVALID_CONFIG',
      `A vector cannot have ${dimensions} dimensions.`,
      'Give a whole number from 1.',
    )
  }
  const seed = hash(id, 0x811c9dc5)

  function embedOne(text: string): Float32Array {
    const sum = new Float64Array(dimensions)
    for (const word of new Set(text.toLowerCase().match(WORD) ?? [text])) {
      let state = hash(word, seed) || 1
      for (let index = 0; index < dimensions; index++) {
        // xorshift32
        state ^= state << 13
        state ^= state >>> 17
        state ^= state << 5
        sum[index] = (sum[index] ?? 0) + state
      }
    }
    return unitVector(sum)
  }

  return { id, local: true, embed: async (texts) => texts.map(embedOne) }
}

/** FNV-1a. */
function hash(text: string, seed: number): number {
  let state = seed
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ text.charCodeAt(index), 0x01000193)
  return state
}
