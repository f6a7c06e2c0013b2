import { EventEmitter } from 'eventemitter3'
import { CairnError, cancelled, warn } from '../errors.js'
import { parseInput } from '../input/parse.js'
import { defaultLimits } from '../limits.js'
import type { Operation } from '../operations/define.js'
import { localOperations, operations } from '../operations/operations.js'
import { noHandler } from './no-handler.js'
import type { Bus, BusOptions, Call, Middleware, Request, RequestContext, Requester } from './types.js'

type AnyHandler = (input: unknown, call: Call) => unknown

export function createBus({ forward, onError = warn, ...options }: BusOptions = {}): Bus {
  const limits = { ...defaultLimits, ...options.limits }
  const definitions = new Map<string, Operation>(Object.entries({ ...operations, ...localOperations }))
  const handlers = new Map<string, AnyHandler>()
  const middleware: Middleware[] = []
  const emitter = new EventEmitter()

  async function dispatch(name: string, given: unknown, context: RequestContext): Promise<unknown> {
    if (context.signal?.aborted) throw cancelled(context.signal.reason)
    const operation = definitions.get(name)

    const serve = async (input: unknown, call: Call): Promise<unknown> => {
      const handler = handlers.get(name)
      if (handler) return handler(input, call)
      if (operation && forward) return forward(name, input, call.context)
      throw noHandler(name)
    }
    const step = (index: number, input: unknown, call: Call): Promise<unknown> => {
      const layer = middleware[index]
      if (!layer) return serve(input, call)
      const next: Parameters<Middleware>[1] = (changed = input, more = undefined) =>
        step(index + 1, changed, more ? callWith({ ...call.context, ...more }) : call)
      return layer({ name, input, operation } as Request, next, call)
    }
    return step(0, operation ? parseInput(operation, given, limits) : given, callWith(context))
  }

  function callWith(context: RequestContext): Call {
    return { context, request: requesterWith(context) }
  }

  function requesterWith(inherited?: RequestContext): Requester['request'] {
    // The types were checked where the request was made and where its handler was registered.
    return (name, input, context) =>
      dispatch(name, input, {
        ...inherited,
        ...(inherited?.within &&
          context?.principal &&
          context.principal !== inherited.principal && { within: undefined, sight: undefined }),
        ...context,
        principal: context?.principal ?? inherited?.principal ?? { id: 'local' },
        traceId: context?.traceId ?? inherited?.traceId ?? crypto.randomUUID(),
      }) as Promise<never>
  }

  function report(error: unknown): void {
    try {
      onError(error)
    } catch (failure) {
      warn(failure)
    }
  }

  return {
    limits,
    report,
    request: requesterWith(),
    handle(name, handler) {
      if (handlers.has(name)) {
        const hint = 'A request has one handler. To change what it does, wrap it in middleware.'
        throw new CairnError('INVALID_CONFIG', `The request "${name}" already has a handler.`, hint)
      }
      handlers.set(name, handler as AnyHandler)
    },
    define(operation) {
      if (definitions.has(operation.name)) {
        const hint = 'Give yours another name.'
        throw new CairnError('INVALID_CONFIG', `The operation "${operation.name}" is already defined.`, hint)
      }
      definitions.set(operation.name, operation)
    },
    use(layer) {
      middleware.push(layer)
    },
    on(name, listener) {
      const guarded = async (event: Parameters<typeof listener>[0]): Promise<void> => {
        try {
          await listener(event)
        } catch (error) {
          report(error)
        }
      }
      emitter.on(name, guarded)
      return () => void emitter.off(name, guarded)
    },
    emit(name, event) {
      emitter.emit(name, event)
    },
  }
}
