import { CairnError, type ChatModel, cancelled } from '@cairn/core/internal'
import { keyMissing } from '../openai/errors.js'
import { type ChatService, chatServiceOf, type ProviderModel } from '../providers.js'
import { callFailed } from './service-errors.js'

/** A model behind a provider's API: `anthropic:MODEL`, `openai:MODEL`, `ollama:MODEL`, or the same as an object. */
export function chatModel(choice: string | ProviderModel): ChatModel {
  return serviceModel(chatServiceOf(choice))
}

/** The provider's SDK is loaded at the first use. */
export function serviceModel(service: ChatService): ChatModel {
  const { id, local, residency } = service
  let chat: ChatModel['chat'] | undefined
  return {
    id,
    local,
    residency,
    async chat(request, options) {
      chat ??= await connect(service)
      try {
        return await chat(request, options)
      } catch (cause) {
        if (options.signal?.aborted) throw cancelled(options.signal.reason)
        throw cause instanceof CairnError ? cause : callFailed(service, cause)
      }
    },
  }
}

async function connect(service: ChatService): Promise<ChatModel['chat']> {
  if (service.apiKeyEnv && !service.key) throw keyMissing(service.apiKeyEnv)
  if (service.provider === 'anthropic') return (await import('./anthropic.js')).anthropicChat(service)
  return (await import('./openai.js')).openAiChat(service)
}
