import type { Instruction, Memory } from '@cairn/core/internal'
import { CLOSING, excerpt, followedBy, headingOf, holding, lineOf, OPENING } from '@cairn/retrieval/internal/quote'

/** The most characters of instructions in one pack. */
const INSTRUCTIONS_LIMIT = 2000

interface Placing {
  size: number
  limit: number
  terms?: string[]
  /** Whether it is of the agenda, which comes first and in its own order. */
  leads?: boolean
}

/** Memories quoted as `context` quotes them. The client counts in characters, so this does too. */
export class Pack {
  private readonly lines: { memory: Memory; line: string; leads?: boolean }[] = []
  private readonly instructions: Instruction[] = []
  private length = 0

  /** Adds a memory, cut to `size` around `terms`, unless it is a repeat or would take the pack past `limit`. */
  add(memory: Memory, { size, limit, terms = [], leads }: Placing): void {
    if (this.lines.some((held) => !held.leads && held.memory.text === memory.text)) return
    if (memory.kind === 'instruction' && memory.trust === 'reviewed') {
      if (memory.pinned) this.instruct({ id: memory.id, text: memory.text, appliesTo: [] })
      return
    }
    const line = lineOf(memory, excerpt(memory.text, size, holding(terms)))
    if (this.length + line.length > limit) return
    this.length += line.length
    this.lines.push({ memory, line, leads })
  }

  /** Adds an instruction, whole, if it applies always or to a memory that is in the pack. */
  instruct({ id, text, appliesTo: attached }: Instruction): void {
    const { ids, instructions } = this
    const appliesTo = attached.filter((each) => ids.includes(each))
    if (ids.includes(id) || (attached.length > 0 && appliesTo.length === 0)) return
    const instruction = { id, text, appliesTo }
    if (followedBy('', [...instructions, instruction]).length <= INSTRUCTIONS_LIMIT) instructions.push(instruction)
  }

  get ids(): string[] {
    return [...this.lines.map(({ memory }) => memory), ...this.instructions].map(({ id }) => id)
  }

  /** In the order in which they were said, so that a correction follows what it corrects. */
  get text(): string {
    const leading = this.lines.filter(({ leads }) => leads).map(({ line }) => line)
    const inOrder = this.lines
      .filter(({ leads }) => !leads)
      .map(({ memory, line }) => ({ at: Date.parse(memory.at), line }))
      .reverse()
      .sort((a, b) => a.at - b.at)
    const days = inOrder.map(({ at }) => headingOf(at))
    const lines = inOrder.map(({ line }, index) => (days[index] === days[index - 1] ? line : days[index] + line))
    return followedBy(
      this.lines.length > 0 ? OPENING + [...leading, ...lines].join('') + CLOSING : '',
      this.instructions,
    )
  }
}

/** A line such as `[tool] Bash: npm test`. It is worth finding when asked for, but not worth volunteering. */
export function isToolTrace({ kind, metadata }: Memory): boolean {
  return kind === 'turn' && metadata?.tool !== undefined
}
