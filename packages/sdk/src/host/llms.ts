import type { Bus, ChatModel } from '@cairn/core'
import type { RouterOptions } from '@cairn/llm'
import { serviceModel } from '@cairn/llm/internal'
import { isChatModel, type LlmSetup } from '../link.js'

/** Long enough for the conversation that a hook has just recorded to settle. */
const LINGER_MS = 3_600_000

/** The LLMs of one process's callers. A provider's model runs here, and is one adapter however many ask for it. */
export class Llms {
  private readonly made = new Map<string, ChatModel>()
  private readonly offered = new Set<Bus>()
  private left: { bus: Bus; at: number } | undefined

  routerFor({ models, ...routing }: LlmSetup): RouterOptions {
    const adapters = models.map((model) => {
      if (isChatModel(model)) return model
      const name = JSON.stringify(model)
      const adapter = this.made.get(name) ?? serviceModel(model)
      this.made.set(name, adapter)
      return adapter
    })
    return { ...routing, models: adapters }
  }

  /** Offers a caller's bus for background jobs, until the function that it returns is called. */
  offer(bus: Bus, { models }: LlmSetup): () => void {
    this.offered.add(bus)
    return () => {
      this.offered.delete(bus)
      // An adapter goes with its caller. A provider's model stays to finish the work that a short command has queued.
      if (!models.some(isChatModel)) this.left = { bus, at: Date.now() }
    }
  }

  /** A bus on which a job finds an LLM, if there is one. */
  get bus(): Bus | undefined {
    return [...this.offered].at(-1) ?? (this.left && Date.now() - this.left.at < LINGER_MS ? this.left.bus : undefined)
  }
}
