// What the examples in the docs take for granted.
import type * as ai from 'ai'
import type * as cairn from 'cairn-memory'

declare global {
  const memory: cairn.Cairn
  const openMemory: typeof cairn.openMemory
  const signal: AbortSignal
  const address: string, apiKey: string, bearer: string, note: string, prompt: string, query: string
  const base64: string, scope: string, turnId: string, url: string
  const show: (value: unknown) => void, markSearchable: (ids: string[]) => void
  const generateText: typeof ai.generateText, stepCountIs: typeof ai.stepCountIs
  const wrapLanguageModel: typeof ai.wrapLanguageModel
  const OpenAI: typeof import('openai').OpenAI, openai: typeof import('@ai-sdk/openai').openai
  const anthropic: import('@anthropic-ai/sdk').Anthropic
  const model: string, max_tokens: number, messages: import('@anthropic-ai/sdk').Anthropic.Beta.BetaMessageParam[]
  const hono: import('hono').Hono
  const express: { use(path: string, listener: import('node:http').RequestListener): void }
}
