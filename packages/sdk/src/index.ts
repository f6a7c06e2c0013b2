export {
  type Bus,
  CairnError,
  type ChatModel,
  type ChatOptions,
  type ChatReply,
  type ChatRequest,
  type Degraded,
  defineOperation,
  type Embedder,
  type EmbedOptions,
  type ErrorCode,
  type Events,
  FENCE_RULE,
  fence,
  type Grant,
  type Hit,
  type Input,
  type Limits,
  type Memory,
  type Middleware,
  type Output,
  type Principal,
  type RequestOf,
  type Requests,
  type Reranker,
} from '@cairn/core'
export { createAuthenticator } from '@cairn/governance'
export type { Extractor } from '@cairn/ingest'
export { verifyReceipt } from '@cairn/ledger'
export type { ProviderModel } from '@cairn/llm'
export { defaultRecipe, type Recipe } from '@cairn/retrieval'
export type { SyncOptions, SyncResult } from '@cairn/sync'
export { doctor } from './doctor/doctor.js'
export type { LlmOptions } from './llm-choice.js'
export type { EncryptionOptions } from './master-key.js'
export { migrate } from './migrate.js'
export { type Cairn, type CallOptions, openMemory } from './open-memory.js'
export type { MemoryOptions } from './options.js'
export { stopOwner } from './owner/stop-owner.js'
export type { Peer, SyncInput } from './peers.js'
export type { NamedPlugin, Plugin } from './plugins/plugin.js'
export { verifyFile } from './verify-file.js'
