/** The places of the `count` highest scores above `floor`, in no order. Of equals, the later are kept. */
export function best(scores: Float32Array, count: number, floor: number, among?: Uint8Array): number[] {
  const byScore = (a: number, b: number): number => (scores[b] as number) - (scores[a] as number) || b - a
  let kept: number[] = []
  let bar = Math.fround(floor)
  for (let ref = scores.length - 1; ref >= 0; ref--) {
    if ((scores[ref] as number) <= bar || (among !== undefined && among[ref] === 0)) continue
    // Trimming now and then raises the bar, so that most scores cost one comparison.
    if (kept.push(ref) <= 2 * count) continue
    kept = kept.sort(byScore).slice(0, count)
    bar = scores[kept.at(-1) ?? ref] as number
  }
  return kept.length > count ? kept.sort(byScore).slice(0, count) : kept
}
