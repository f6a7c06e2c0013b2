import type { Memory } from '@cairn/core'
import { CLOSING, excerpt, headingOf, holding, lineOf, OPENING } from '@cairn/retrieval/quote'

/** Memories quoted as `context` quotes them. The client counts in characters, so this does too. */
export class Pack {
  private readonly lines: { memory: Memory; line: string }[] = []
  private length = 0

  /** Adds a memory, cut to `size` around `terms`, unless it is a repeat or would take the pack past `limit`. */
  add(memory: Memory, { size, limit, terms = [] }: { size: number; limit: number; terms?: string[] }): void {
    if (this.lines.some((held) => held.memory.text === memory.text)) return
    const line = lineOf(memory, excerpt(memory.text, size, holding(terms)))
    if (this.length + line.length > limit) return
    this.length += line.length
    this.lines.push({ memory, line })
  }

  get ids(): string[] {
    return this.lines.map(({ memory }) => memory.id)
  }

  /** In the order in which they were said, so that a correction follows what it corrects. */
  get text(): string {
    const inOrder = this.lines
      .map(({ memory, line }) => ({ at: Date.parse(memory.at), line }))
      .reverse()
      .sort((a, b) => a.at - b.at)
    const days = inOrder.map(({ at }) => headingOf(at))
    const lines = inOrder.map(({ line }, index) => (days[index] === days[index - 1] ? line : days[index] + line))
    return lines.length > 0 ? OPENING + lines.join('') + CLOSING : ''
  }
}

/** A line such as `[tool] Bash: npm test`. It is worth finding when asked for, but not worth volunteering. */
export function isToolTrace({ kind, metadata }: Memory): boolean {
  return kind === 'turn' && metadata?.tool !== undefined
}
