export {
  type Bus,
  CairnError,
  type Degraded,
  defineOperation,
  type Embedder,
  type EmbedOptions,
  type ErrorCode,
  type Events,
  type Hit,
  type Input,
  type Limits,
  type Memory,
  type Middleware,
  type Output,
  type RequestOf,
  type Requests,
  type Reranker,
} from '@cairn/core'
export { defaultRecipe, type Recipe } from '@cairn/retrieval'
export { doctor } from './doctor/doctor.js'
export { migrate } from './migrate.js'
export { type Cairn, type CallOptions, openMemory } from './open-memory.js'
export type { MemoryOptions, Plugin } from './options.js'
export { stopOwner } from './owner/stop-owner.js'
export { verifyFile } from './verify-file.js'
