import { CairnError, type Call, cancelled, type Middleware, type Request } from '@cairn/core/internal'
import type { NamedPlugin } from './plugin.js'

type Rules = Required<Pick<NamedPlugin, 'name' | 'timeoutMs' | 'fail'>>

/** Holds a plugin's middleware to its time-out and its way of failing. However it fails, no request is served twice. */
export function guarded(layer: Middleware, rules: Rules, report: (error: unknown) => void): Middleware {
  return async (request, next, call) => {
    const clock = new Clock(rules.timeoutMs)
    let passedOn: Promise<unknown> | undefined
    let over = false
    /** What went wrong further in, which is no failure of this plugin. */
    const inner = new Set<unknown>()

    const pass: typeof next = (input) => {
      // The request has gone on without it, or has failed.
      if (over) return new Promise(() => {})
      passedOn = clock.without(next(input)).catch((error: unknown) => {
        inner.add(error)
        throw error
      })
      passedOn.catch(() => {})
      return passedOn
    }

    try {
      const output = await Promise.race([layer(request, pass, until(clock.signal, call)), clock.runOut])
      if (output === undefined) throw new Error('it returned nothing, where it should return the result of next()')
      return output
    } catch (cause) {
      over = true
      if (inner.has(cause)) throw cause
      const rejection = rejectionIn(cause)
      if (rejection) throw rejection
      if (call.context.signal?.aborted) throw cancelled(call.context.signal.reason)
      const error = failed(rules, request, cause, passedOn !== undefined)
      if (rules.fail === 'closed') throw error
      report(error)
      return passedOn ?? next()
    } finally {
      clock.stop()
    }
  }
}

/** Counts a plugin's own time. */
class Clock {
  private readonly late = new AbortController()
  readonly signal = this.late.signal
  readonly runOut = new Promise<never>((_, reject) =>
    this.signal.addEventListener('abort', () => reject(this.signal.reason)),
  )
  private timer: NodeJS.Timeout | undefined
  private since = 0
  private used = 0
  private holds = 1

  constructor(private readonly limitMs: number) {
    this.runOut.catch(() => {})
    this.resume()
  }

  without<Result>(work: Promise<Result>): Promise<Result> {
    this.stop()
    return work.finally(() => this.resume())
  }

  stop(): void {
    if (this.holds++ > 0) return
    clearTimeout(this.timer)
    this.used += performance.now() - this.since
  }

  private resume(): void {
    if (--this.holds > 0) return
    this.since = performance.now()
    const left = Math.max(0, this.limitMs - this.used)
    this.timer = setTimeout(() => this.late.abort(new Error(`it took more than ${this.limitMs} ms`)), left)
  }
}

/** The same call, whose own requests are cancelled when the time is up. */
function until(late: AbortSignal, { context, request }: Call): Call {
  const signal = context.signal ? AbortSignal.any([context.signal, late]) : late
  return { context: { ...context, signal }, request: (name, input, own) => request(name, input, { signal, ...own }) }
}

/**
 * A plugin that says no has not failed, so this holds even if it fails open. The code decides and not the class, since a
 * plugin's file may import another copy of Cairn, or none.
 */
function rejectionIn(thrown: unknown): CairnError | undefined {
  const { code, message = 'A plugin refused this.', hint = 'See what the plugin allows.' } = Object(thrown)
  if (code !== 'FORBIDDEN') return undefined
  return thrown instanceof CairnError ? thrown : new CairnError(code, String(message), String(hint), { cause: thrown })
}

function failed({ name, fail }: Rules, request: Request, cause: unknown, wasPassedOn: boolean): CairnError {
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '')
  const wrote = wasPassedOn && request.operation?.effect !== 'read'
  const hint =
    fail === 'open'
      ? 'The request went on without it. Correct the plugin, or raise its timeoutMs.'
      : `${wrote ? 'The write had already been passed on. ' : ''}Correct the plugin, raise its timeoutMs, or let it fail open.`
  const message = `The plugin "${name}" failed on ${request.name}: ${reason}.`
  return new CairnError('PLUGIN_FAILED', message, hint, { cause, details: { plugin: name } })
}
