// What Cairn's own packages share. Only what index.ts has is promised to stay.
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
export { SYSTEM } from './bus/types.js'
export type {
  Admission,
  Authenticate,
  AuthenticatorOptions,
  Credentials,
  OidcOptions,
  RateLimit,
} from './contracts/access.js'
export {
  type ChainAccess,
  type Commit,
  type Found,
  IMPORT_REQUEST,
  type Lookup,
  type Outcome,
  type Receipt,
  type Tenant,
} from './contracts/chain.js'
export type {
  ChatModel,
  ChatOptions,
  ChatReply,
  ChatRequest,
  Prompt,
  TokenUsage,
} from './contracts/chat.js'
export type { Amendment, LockedChain, Scanned, ScanQuery, Surroundings } from './contracts/erasure.js'
export { type Events, type StoredEntry, sharedEvents } from './contracts/events.js'
export type { Embedder, EmbedOptions, ModelProgress, Placement, Reranker } from './contracts/models.js'
export type { Job, Slot } from './contracts/operational.js'
export type { ChainLine, ExtraLine } from './contracts/safekeeping.js'
export type { Bm25, Candidate, QueryTerm, SearchQuery, SearchResult, Survey } from './contracts/search.js'
export type { ChangeStep, Draft, RecordStep, Step } from './contracts/steps.js'
export {
  CairnError,
  cancelled,
  type ErrorCode,
  type ErrorJson,
  errorCodes,
  noTenant,
  notFound,
  warn,
} from './errors.js'
export { clean, cleanText } from './input/clean.js'
export { enforceContentLimits, enforceScopeLimits } from './input/measure.js'
export { parseInput } from './input/parse.js'
export { evidenceKinds, structuralKinds, threadKinds } from './kinds.js'
export { defaultLimits, enforceLimit, type Limits } from './limits.js'
export {
  type Audience,
  audienceKey,
  audienceOf,
  type Classification,
  classifications,
  levelOf,
} from './model/audience.js'
export {
  type Attribution,
  type Change,
  type Clock,
  changeOf,
  type Entry,
  type ErasureNote,
  type ErasureReach,
  evolve,
  FORMAT_VERSION,
  GENESIS,
  type Head,
  type Header,
  type Patch,
  patchTypes,
  type Standing,
  type SyncNote,
} from './model/entry.js'
export { type Json, toInstant } from './model/fields.js'
export { type Origin, originOf, roleOfSpeaker } from './model/gate.js'
export {
  atLeast,
  covers,
  EVERYWHERE,
  type Grant,
  grantsOf,
  holds,
  type Role,
  roleIn,
  roles,
  shownTo,
} from './model/grants.js'
export { distinctNames, type Edge, edgesOf, foldName, isEntity, linkTypes, namesOf, nameTerm } from './model/graph.js'
export { contentIdentity, keyIdentity } from './model/identity.js'
export { idFrom, isId, newId } from './model/ids.js'
export { isInstruction, VAULT_PATH } from './model/instructions.js'
export {
  isEvidence,
  isStructural,
  isWorking,
  type Link,
  lineageOf,
  linkedBy,
  linksOf,
  type Memory,
  memorySchema,
  type Status,
} from './model/memory.js'
export { isPage, type PageKind, pageKinds } from './model/pages.js'
export { mustKeep, type PersonalType, type Policy, type RetentionRule } from './model/policy.js'
export { builtInPredicates, type Relation, relationsOf, type Stance, stancesOf } from './model/predicates.js'
export {
  ancestryOf,
  isSelected,
  isWithin,
  parseSelector,
  scopeProblem,
  tenantOf,
} from './model/scope.js'
export {
  type Language,
  languages,
  mayLeaveFor,
  overlay,
  type Settings,
  type SettingsByScope,
  settingsOf,
} from './model/settings.js'
export { audiencesOf, canSee, heardBy, INHERITED_LEVEL, type Sight, sightOf, windowOf } from './model/sight.js'
export {
  plainName,
  type Statement,
  type Stating,
  statementIdentity,
  statementOf,
  topicIdentity,
} from './model/statement.js'
export { DAY_MS, strengthAt, type Usage } from './model/strength.js'
export type { ApiKey, GivenGrant, Team } from './operations/access.js'
export type { Agent } from './operations/agents.js'
export type { AuditRecord } from './operations/audit.js'
export type { BackupFile } from './operations/backup.js'
export { type Concern, concernsOf } from './operations/concerns.js'
export { defineOperation, type Operation, type RequestOf } from './operations/define.js'
export type { Chunk } from './operations/documents.js'
export type { Doomed, ErasureReceipt } from './operations/erase.js'
export { type Filter, filterOf } from './operations/filters.js'
export { entrySchema } from './operations/ledger.js'
export { localOperations, type OperationName, operations } from './operations/operations.js'
export type { Problem } from './operations/proof.js'
export type { Degraded, Hit, Instruction } from './operations/recall.js'
export type { Due } from './operations/retention.js'
export type { Session } from './operations/sessions.js'
export type { Skill } from './operations/skills.js'
export type { Offer, Offered, Refusal } from './operations/sync.js'
export type { Task } from './operations/tasks.js'
export type { Thread } from './operations/threads.js'
export type { Moment } from './operations/timeline.js'
export type { DecisionRecord, Page } from './operations/wiki.js'
export { turnSchema } from './operations/write.js'
export { FENCE_RULE, fence } from './prompts/fence.js'
export { generate } from './prompts/generate.js'
export { findNode, getNode, nearestNamed } from './reads/find-node.js'
export { type Weighed, weigh } from './reads/weigh.js'
