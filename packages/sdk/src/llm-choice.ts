// It loads no schema: the host checks the routing.
import type { ChatModel } from '@cairn/core'
import { CairnError } from '@cairn/core/internal/errors'
import type { Routing } from '@cairn/llm'
import { chatServiceOf, type ProviderModel, providerModelOf } from '@cairn/llm/internal/providers'
import { isChatModel, type LlmSetup } from './link.js'

/** `anthropic:MODEL`, `openai:MODEL` or `ollama:MODEL`, the same as an object, or an adapter. */
type Model = string | ProviderModel | ChatModel

export interface LlmOptions extends Routing {
  models: Model[]
}

export type LlmChoice = Model | LlmOptions

/** The caller's environment decides, and holds the keys, not that of whoever owns the database. */
export function llmOf(choice: LlmChoice | undefined = fromEnvironment()): LlmSetup | undefined {
  if (choice === undefined || choice === 'none') return undefined
  const isOne = typeof choice === 'string' || isChatModel(choice) || !('models' in choice)
  const { models, ...routing } = isOne ? { models: [choice] } : choice
  if (!Array.isArray(models))
    throw invalid('The option llm.models is not a list.', "Write models: ['anthropic:MODEL'].")
  if (models.length === 0) return undefined
  return { ...routing, models: models.map((model) => (isChatModel(model) ? model : chatServiceOf(model))) }
}

function fromEnvironment(): LlmChoice | undefined {
  const read = (name: string): string | undefined => process.env[name]?.trim() || undefined
  const named = read('CAIRN_LLM')
  if (named === undefined || named === 'none') return undefined
  const mode = read('CAIRN_LLM_MODE') as Routing['mode']
  if (named.startsWith('{')) {
    const choice = parsed(named)
    return 'models' in choice ? { ...choice, mode: mode ?? choice.mode } : { mode, models: [choice] }
  }
  const address = { baseUrl: read('CAIRN_LLM_URL'), apiKeyEnv: read('CAIRN_LLM_KEY_ENV') }
  return {
    mode,
    models: named.split(',').map((name, index) => ({ ...providerModelOf(name), ...(index === 0 && address) })),
  }
}

function parsed(json: string): LlmOptions | ProviderModel {
  try {
    return JSON.parse(json)
  } catch {
    throw invalid('CAIRN_LLM starts like JSON, but is not.', `Write it like '{"models":["anthropic:MODEL"]}'.`)
  }
}

function invalid(message: string, hint: string): CairnError {
  return new CairnError('INVALID_CONFIG', message, hint)
}
