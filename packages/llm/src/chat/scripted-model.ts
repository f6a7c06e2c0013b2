import type { ChatModel, ChatRequest } from '@cairn/core'
import { inPieces } from './pieces.js'

/** Text, an object to be sent as JSON, or an error to be thrown. */
export type ScriptedReply = string | object | Error

export interface ScriptedModel extends ChatModel {
  /** The replies still to be given. More can be pushed. */
  script: ScriptedReply[]
  /** What it was asked, in order. */
  requests: ChatRequest[]
}

/** A stand-in for an LLM that gives the replies of a list in order, or whatever a function makes of each request. */
export function scriptedModel(
  replies: ScriptedReply[] | ((request: ChatRequest) => ScriptedReply | Promise<ScriptedReply>) = [],
  traits: Partial<Pick<ChatModel, 'id' | 'local' | 'residency'>> = {},
): ScriptedModel {
  const script = Array.isArray(replies) ? [...replies] : []
  const requests: ChatRequest[] = []
  return {
    id: 'scripted',
    ...traits,
    script,
    requests,
    async chat(request, { onText }) {
      requests.push(request)
      const reply =
        script.shift() ?? (Array.isArray(replies) ? new Error('its script has run out') : await replies(request))
      if (reply instanceof Error) throw reply
      return inPieces({ text: typeof reply === 'string' ? reply : JSON.stringify(reply) }, onText)
    },
  }
}
