/** The same direction at length 1. A vector of zeros has no direction, and stays as it is. */
export function unitVector(vector: ArrayLike<number>): Float32Array {
  let squares = 0
  for (let index = 0; index < vector.length; index++) squares += (vector[index] ?? 0) ** 2
  const length = Math.sqrt(squares) || 1
  const unit = new Float32Array(vector.length)
  for (let index = 0; index < vector.length; index++) unit[index] = (vector[index] ?? 0) / length
  return unit
}

/** Adds `weight` times `vector` to `sum`, which takes its size from the first vector added. */
export function addTo(sum: number[], vector: ArrayLike<number>, weight = 1): void {
  for (let index = 0; index < vector.length; index++) sum[index] = (sum[index] ?? 0) + weight * (vector[index] ?? 0)
}
