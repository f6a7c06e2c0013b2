import type { Memory, Weighed } from '@cairn/core/internal'

/** Counts all that is found, and keeps the first few by an order. */
export class Findings<Item> {
  private count = 0
  private items: Item[] = []

  constructor(
    private readonly limit: number,
    private readonly order: (a: Item, b: Item) => number = () => 0,
  ) {}

  add(found: Item[]): void {
    this.count += found.length
    this.items = this.items.concat(found).sort(this.order).slice(0, this.limit)
  }

  report(): { count: number; items: Item[] } {
    return { count: this.count, items: this.items }
  }
}

export function withStrength({ memory, strength }: Weighed): Memory & { strength: number } {
  return { ...memory, strength }
}

export function weakestFirst(a: { strength: number }, b: { strength: number }): number {
  return a.strength - b.strength
}
