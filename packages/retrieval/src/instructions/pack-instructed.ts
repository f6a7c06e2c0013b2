import type { Instruction, Memory, Output } from '@cairn/core/internal'
import { followedBy, instructionLine } from '../context/format.js'
import { type Offer, type PackOptions, pack } from '../context/pack.js'
import { attachedTo } from './attached.js'

const INSTRUCTIONS_SHARE = 0.5

/** A pack, followed by the instructions that are pinned or attached to what is in it, all within the budget. */
export function packInstructed(
  offers: Offer[],
  approved: Memory[],
  options: PackOptions,
): Omit<Output<'context'>, 'degraded'> {
  if (approved.length === 0) return pack(offers, options)
  const { maxTokens, count } = options
  const ids = new Set(approved.map(({ id }) => id))
  const data = offers.filter(({ memory }) => !ids.has(memory.id))

  // Making room for instructions changes which memories fit, and so which instructions are needed.
  for (let reserved = 0; ; ) {
    const packed = pack(data, { ...options, maxTokens: maxTokens - reserved })
    const included = new Set(packed.included.map(({ id }) => id))
    const memories = data.flatMap(({ memory }) => (included.has(memory.id) ? memory : []))
    const given: Instruction[] = []
    for (const instruction of attachedTo(memories, approved, { pins: true })) {
      const { id } = instruction
      // Half of an instruction may say the opposite of the whole, so none is cut.
      if (count(followedBy('', [...given, instruction])) > maxTokens * INSTRUCTIONS_SHARE) {
        packed.excluded.push({ id, reason: 'budget' })
        continue
      }
      given.push(instruction)
      packed.included.push({ id, tokens: count(instructionLine(instruction)), excerpt: false })
    }
    const text = followedBy(packed.text, given)
    const tokens = count(text)
    if (tokens <= maxTokens) return { ...packed, text, tokens }
    reserved = Math.max(reserved + 1, tokens - packed.tokens)
  }
}
