import type { ChatOptions, ChatReply } from '@cairn/core'

/** Gives a reply that is already whole word by word, as a model would. */
export function inPieces(reply: ChatReply, onText: ChatOptions['onText']): ChatReply {
  for (const word of reply.text.split(/(?<=\s)(?=\S)/)) onText?.(word)
  return reply
}
