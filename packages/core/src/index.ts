export { createBus } from './bus/create-bus.js'
export type {
  Bus,
  BusOptions,
  Call,
  Handler,
  Input,
  Listener,
  Middleware,
  Output,
  Parsed,
  Principal,
  Request,
  RequestContext,
  Requester,
  RequestName,
  Requests,
} from './bus/types.js'
export type { Authenticate, AuthenticatorOptions, Credentials, OidcOptions } from './contracts/access.js'
export type { ChatModel, ChatOptions, ChatReply, ChatRequest } from './contracts/chat.js'
export type { Events } from './contracts/events.js'
export type { Embedder, EmbedOptions, Reranker } from './contracts/models.js'
export { CairnError, type ErrorCode } from './errors.js'
export type { Limits } from './limits.js'
export type { Entry } from './model/entry.js'
export type { Json } from './model/fields.js'
export type { Grant, Role } from './model/grants.js'
export type { Memory, Status } from './model/memory.js'
export { type Settings, settingsOf } from './model/settings.js'
export { defineOperation, type Operation, type RequestOf } from './operations/define.js'
export { type OperationName, operations } from './operations/operations.js'
export type { Degraded, Hit } from './operations/recall.js'
export { FENCE_RULE, fence } from './prompts/fence.js'
