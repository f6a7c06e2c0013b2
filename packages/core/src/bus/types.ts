import type { AccessRequests } from '../contracts/access.js'
import type { ChainRequests } from '../contracts/chain.js'
import type { ChatRequests } from '../contracts/chat.js'
import type { CoordinationRequests } from '../contracts/coordination.js'
import type { DocumentRequests } from '../contracts/documents.js'
import type { ErasureRequests } from '../contracts/erasure.js'
import type { Events } from '../contracts/events.js'
import type { GraphRequests } from '../contracts/graph.js'
import type { ModelRequests } from '../contracts/models.js'
import type { OperationalRequests } from '../contracts/operational.js'
import type { ReflectionRequests } from '../contracts/reflection.js'
import type { SafekeepingRequests } from '../contracts/safekeeping.js'
import type { SearchRequests } from '../contracts/search.js'
import type { StepRequests } from '../contracts/steps.js'
import type { SyncRequests } from '../contracts/sync.js'
import type { UpkeepRequests } from '../contracts/upkeep.js'
import type { WikiRequests } from '../contracts/wiki.js'
import type { Limits } from '../limits.js'
import type { Grant } from '../model/grants.js'
import type { Sight } from '../model/sight.js'
import type { Operation } from '../operations/define.js'
import type { OperationRequests } from '../operations/operations.js'

/** Every request, by name. A package adds its own by declaration merging. */
export interface Requests
  extends OperationRequests,
    ChainRequests,
    StepRequests,
    AccessRequests,
    ErasureRequests,
    OperationalRequests,
    SearchRequests,
    GraphRequests,
    CoordinationRequests,
    SyncRequests,
    UpkeepRequests,
    ModelRequests,
    ChatRequests,
    ReflectionRequests,
    DocumentRequests,
    WikiRequests,
    SafekeepingRequests {}

export type RequestName = keyof Requests
export type Input<Name extends RequestName> = Requests[Name]['input']
export type Output<Name extends RequestName> = Requests[Name]['output']
/** An input as handlers and middleware see it: for an operation, checked and with its defaults. */
export type Parsed<Name extends RequestName> = Requests[Name] extends { parsed: infer Value } ? Value : Input<Name>

/** Who asks. The door sets it, never the input. */
export interface Principal {
  id: string
  /** Whether a model decides what is asked. */
  agent?: boolean
  /** All that it may do. Without them it is the database's local owner, or Cairn itself. */
  grants?: Grant[]
  /** How it came in, for the audit log: the id of its API key, when that expires, and the peer's address. */
  via?: { key?: string; expiresAt?: string; address?: string }
}

/** Who asks when no caller does: jobs and schedules. */
export const SYSTEM: Principal = { id: 'cairn' }

export interface RequestContext {
  principal: Principal
  traceId: string
  signal?: AbortSignal
  /** Takes what an operation has to show before it is done, as plain JSON. Every link carries it to the caller. */
  progress?: (value: unknown) => void
  /** The operation that governance has let in, of which this request is a part. It crosses no wire. */
  within?: Operation
  /** What that operation may see. A request made as another principal carries on neither. */
  sight?: Sight
}

export interface Requester {
  request<Name extends RequestName>(
    name: Name,
    input: Input<Name>,
    context?: Partial<RequestContext>,
  ): Promise<Output<Name>>
}

/** The request being served. Requests made through it carry on its context. */
export interface Call extends Requester {
  context: RequestContext
}

export type Handler<Name extends RequestName> = (
  input: Parsed<Name>,
  call: Call,
) => Output<Name> | Promise<Output<Name>>

/** A request as middleware sees it. Checking `name` narrows `input`; `operation` is set on public requests. */
export type Request = {
  [Name in RequestName]: { name: Name; input: Parsed<Name>; operation?: Operation }
}[RequestName]

/** Wraps requests: it can refuse one, pass `next` another input or more context, or change the output. */
export type Middleware = (
  request: Request,
  next: (input?: unknown, context?: Partial<RequestContext>) => Promise<unknown>,
  call: Call,
) => Promise<unknown>

export type Listener<Name extends keyof Events> = (event: Events[Name]) => unknown

export interface Bus extends Requester {
  readonly limits: Limits
  /** Registers the one handler of a request. */
  handle<Name extends RequestName>(name: Name, handler: Handler<Name>): void
  /** Adds an operation, whose input is checked from then on. */
  define(operation: Operation): void
  /** Adds middleware. The first one added is the outermost. */
  use(middleware: Middleware): void
  /** Returns a function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Name>): () => void
  /** Never throws: a listener's failure is reported instead. */
  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void
  /** Reports a failure that has no caller to reach. */
  report(error: unknown): void
}

export interface BusOptions {
  limits?: Partial<Limits>
  /** Serves the operations that have no handler here: this is how a bus reaches over a wire. */
  forward?: (name: string, input: unknown, context: RequestContext) => Promise<unknown>
  /** Gets what is reported. By default it becomes a process warning. */
  onError?: (error: unknown) => void
}
