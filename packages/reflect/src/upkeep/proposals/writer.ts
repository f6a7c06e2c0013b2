import {
  CairnError,
  type Degraded,
  FENCE_RULE,
  fence,
  generate,
  type Memory,
  type Requester,
} from '@cairn/core/internal'
import type { z } from 'zod'

const LONGEST_SOURCE = 2000

/** The LLM as consolidation uses it: for a bounded number of calls, and no more once it cannot be had. */
export class Writer {
  readonly degraded: Degraded[] = []
  private failed = false

  constructor(
    private readonly bus: Requester,
    private callsLeft: number,
  ) {}

  async isAvailable(scope: string): Promise<boolean> {
    if (this.failed || this.callsLeft <= 0) return false
    return this.bus.request('llm.available', { task: 'summarise', scopes: [scope] })
  }

  /** Gives the model some memories of one scope, numbered from 1. With no answer, the caller goes by its rules. */
  async ask<Schema extends z.ZodType>(
    instruction: string,
    memories: Memory[],
    schema: Schema,
  ): Promise<z.output<Schema> | undefined> {
    const scope = String(memories[0]?.scope)
    if (!(await this.isAvailable(scope))) return undefined
    this.callsLeft -= 1
    const fenced = memories.map(({ text, speaker, at }, index) =>
      fence([...text].slice(0, LONGEST_SOURCE).join(''), { n: index + 1, speaker, date: at.slice(0, 10) }),
    )
    const system = `${instruction} ${FENCE_RULE}`
    try {
      return await generate(this.bus, { task: 'summarise', scopes: [scope], system, prompt: fenced.join('\n'), schema })
    } catch (error) {
      if (!(error instanceof CairnError && /^(MODEL_|BUDGET_)/.test(error.code))) throw error
      // One bad reply says nothing about the next.
      this.failed = error.code !== 'MODEL_FAILED'
      this.degraded[0] = { source: 'llm', reason: 'unavailable', message: `${error.message} Rules were used instead.` }
      return undefined
    }
  }
}
