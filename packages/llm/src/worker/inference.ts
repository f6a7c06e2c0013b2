import { addTo, unitVector } from '../unit-vector.js'
import type { Output } from './runtime.js'
import type { Steps } from './scheduler.js'
import type { ModelTokenizer, Sequence } from './tokenizer.js'
import { windows } from './windows.js'

export interface Model extends ModelTokenizer {
  run(input: Sequence): Promise<Output>
}

/** The mean of a text's token vectors over all its windows, at unit length. */
export async function* embed(model: Model, texts: readonly string[]): Steps<Float32Array[]> {
  const room = model.maxLength - model.frame([]).ids.length
  const vectors: Float32Array[] = []
  for (const text of texts) {
    const sum: number[] = []
    for (const tokens of windows(text, room, model.tokenize)) {
      const { data, dims } = await model.run(model.frame(tokens))
      const width = dims[2]
      if (!width) throw new Error('it gives no vector for each token, so it is not an embedding model')
      for (let start = 0; start < data.length; start += width) addTo(sum, data.subarray(start, start + width))
      yield
    }
    vectors.push(unitVector(sum))
  }
  return vectors
}

/** Each text's best window against the query, from 0 to 1. The query takes at most half of the model's window. */
export async function* rerank(model: Model, query: string, texts: readonly string[]): Steps<number[]> {
  const question = model.tokenize(query).slice(0, model.maxLength / 2)
  const room = model.maxLength - model.frame(question, []).ids.length
  const scores: number[] = []
  for (const text of texts) {
    let best = Number.NEGATIVE_INFINITY
    for (const tokens of windows(text, room, model.tokenize)) {
      const { data } = await model.run(model.frame(question, tokens))
      if (data.length !== 1) throw new Error('it gives more than one score for a pair, so it is not a reranking model')
      best = Math.max(best, ...data)
      yield
    }
    scores.push(1 / (1 + Math.exp(-best)))
  }
  return scores
}
