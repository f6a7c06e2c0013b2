import type { Embedder } from '@cairn/sdk'

/** The cosine of two vectors of unit length. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0
  for (let index = 0; index < a.length; index++) sum += (a[index] as number) * (b[index] as number)
  return sum
}

export async function embedQuery(embedder: Embedder, query: string): Promise<ArrayLike<number>> {
  const [vector = []] = await embedder.embed([query], { purpose: 'query' })
  return vector
}
