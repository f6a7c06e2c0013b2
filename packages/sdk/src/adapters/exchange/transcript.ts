export type Path = (string | number)[]

/** A change to a request: the value at a path is replaced, or with `insert`, one is put before that item of a list. */
export interface Edit {
  path: Path
  value: unknown
  insert?: boolean
}

export interface UserMessage {
  role: 'user'
  text: string
  /** How to put a context before its words. */
  prepend(context: string): Edit
}

/** What the model said, and the id of the first tool call that it made. */
export interface Reply {
  text: string
  call?: string
  /** What a later request may name it by, in place of sending it again. */
  id?: string
}

export interface ToolResult {
  role: 'tool'
  call: string
  /** Absent if it holds more than text. */
  text?: string
  path: Path
}

export type Message = UserMessage | (Reply & { role: 'assistant' }) | ToolResult

/** A request's conversation in the terms of no provider, without its system prompt. */
export interface Transcript {
  messages: Message[]
  /** The reply that it follows, if the provider holds the earlier messages. */
  previous?: string
  /** The provider's name for the conversation, if it holds the earlier messages under one. */
  conversation?: string
}
