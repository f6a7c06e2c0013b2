import { createHash } from 'node:crypto'
import type { ChatModel, ChatRequest } from '@cairn/core'
import { LRUCache } from 'lru-cache'

const KEEP_MS = 3_600_000
const MOST_CHARACTERS = 4_000_000

export interface Slot {
  text: string | undefined
  fill(text: string): void
}

/** Replies may quote what is later erased, so they are kept in this process's memory alone, and not for long. */
export class ReplyCache {
  private replies = empty()
  /** Two callers may give one id to different models. */
  private readonly names = new WeakMap<ChatModel, string>()

  /** A slot that was taken before `clear` fills nothing, so a call that was under way leaves no trace either. */
  slot(model: ChatModel, scopes: string[], request: ChatRequest): Slot {
    const name = this.names.get(model) ?? crypto.randomUUID()
    this.names.set(model, name)
    const key = createHash('sha256')
      .update(JSON.stringify([name, scopes, request]))
      .digest('base64')
    const { replies } = this
    return { text: replies.get(key), fill: (text) => void (replies === this.replies && replies.set(key, text)) }
  }

  clear(): void {
    this.replies.clear()
    this.replies = empty()
  }
}

function empty(): LRUCache<string, string> {
  return new LRUCache({
    max: 2000,
    maxSize: MOST_CHARACTERS,
    sizeCalculation: (text) => text.length + 1,
    ttl: KEEP_MS,
    ttlAutopurge: true,
  })
}
