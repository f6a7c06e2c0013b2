import { join } from 'node:path'
import type { ChatReply, ChatRequest, EmbedOptions, ErrorJson, Events, Placement } from '@cairn/core/internal'
import type { Envelope, LlmSetup, LocalModel, Setup } from '../link.js'

/** Grows when an owner can no longer serve an earlier caller, or the other way round. `stop` never changes. */
export const PROTOCOL = 1

/** How to reach a folder's owner. It is in a file that only the user can read, and outlives an owner that is killed. */
export interface Address {
  socket: string
  token: string
  pid: number
}

export function runFolder(folder: string): string {
  return join(folder, 'run')
}

export function addressFile(folder: string): string {
  return join(runFolder(folder), 'owner.json')
}

/** An adapter stays in its caller's process, and the owner calls back to it. */
export interface Lent extends Placement {
  id: string
}

export interface Hello {
  protocol: number
  token: string
  setup: Omit<Setup, 'embedder' | 'reranker' | 'llm'> & {
    embedder?: LocalModel | Lent
    reranker?: LocalModel | Lent
    llm?: LlmSetup<Lent>
  }
}

export type OwnerMethods = {
  hello(hello: Hello): Promise<void>
  send(envelope: Envelope, signal: AbortSignal, progress: (value: unknown) => void): Promise<unknown>
  /** Only a background owner stops when asked. */
  stop(request: { token: string }): { stopped: boolean; pid: number }
}

export type CallerMethods = {
  event(notice: { name: keyof Events; event: Events[keyof Events] }): void
  report(error: ErrorJson): void
  embed(request: { texts: string[]; purpose: EmbedOptions['purpose'] }, signal: AbortSignal): Promise<number[][]>
  rerank(request: { query: string; texts: string[] }, signal: AbortSignal): Promise<number[]>
  chat(
    call: { id: string; request: ChatRequest; streams: boolean },
    signal: AbortSignal,
    onText: (text: string) => void,
  ): Promise<ChatReply>
}

/** The one line that a background owner prints. `locked` means that another process got there first. */
export interface Started {
  locked?: boolean
  error?: ErrorJson
}
