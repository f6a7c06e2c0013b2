/** Groups texts in order, up to a length. With a `fewest` of 2, merging each group always leaves fewer. */
export function batchesOf(texts: string[], maxLength: number, fewest: number): string[][] {
  const batches: string[][] = []
  let length = 0
  for (const text of texts) {
    const last = batches.at(-1)
    const fits = last && (last.length < fewest || length + text.length <= maxLength)
    if (fits) last.push(text)
    else batches.push([text])
    length = (fits ? length : 0) + text.length
  }
  return batches
}

/** Works on so many items at once, and starts no more after a failure. The results are in the items' order. */
export async function inTurns<Item, Result>(
  items: Item[],
  atOnce: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  // A generator, so that the loop which throws closes it for the others.
  const queue = (function* () {
    yield* items.entries()
  })()
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item)
  }
  await Promise.all(Array.from({ length: Math.max(1, atOnce) }, worker))
  return results
}
