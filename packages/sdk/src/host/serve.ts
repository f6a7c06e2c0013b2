import { setTimeout } from 'node:timers/promises'
import { type Bus, CairnError, type Input, type OperationName, operations } from '@cairn/core'
import type { Envelope } from '../link.js'

/** Long enough for a pool to replace a dropped connection, or a server to restart. */
const RETRY_DELAYS_MS = [50, 500, 1500]

/** Puts an envelope on a bus. Only operations pass, and each is safe to try again. */
export async function serve(bus: Bus, envelope: Envelope, signal?: AbortSignal): Promise<unknown> {
  const { principal, traceId, requestId } = envelope
  if (!Object.hasOwn(operations, envelope.name)) {
    const hint = 'If the database is owned by an older Cairn, end that process: `cairn stop` ends a background one.'
    throw new CairnError('NO_HANDLER', `There is no operation ${JSON.stringify(envelope.name)} here.`, hint)
  }
  const name = envelope.name as OperationName
  const input = (
    'requestId' in operations[name].input.shape ? withId(envelope.input, requestId) : envelope.input
  ) as Input<OperationName>

  for (let tries = 0; ; tries++) {
    try {
      return await bus.request(name, input, { principal, traceId, signal })
    } catch (cause) {
      const error = CairnError.from(cause)
      if (error.code !== 'DATABASE_UNREACHABLE' || tries === RETRY_DELAYS_MS.length) throw error
      await setTimeout(RETRY_DELAYS_MS[tries])
    }
  }
}

/** An input that is no object is left for the bus to refuse. */
function withId(input: unknown, requestId: string): unknown {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return input
  return { ...input, requestId: Reflect.get(input, 'requestId') ?? requestId }
}
