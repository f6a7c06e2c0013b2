import { resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import {
  type Bus,
  CairnError,
  type Input,
  localOperations,
  type Operation,
  type OperationName,
  operations,
} from '@cairn/core/internal'
import type { Attention, Envelope } from '../link.js'

const served = { ...operations, ...localOperations }

/** Long enough for a pool to replace a dropped connection, or a server to restart. */
const RETRY_DELAYS_MS = [50, 500, 1500]

/** Puts an envelope on a bus. Only operations pass, and each is safe to try again. */
export async function serve(bus: Bus, envelope: Envelope, { signal, progress }: Attention = {}): Promise<unknown> {
  const { principal, traceId } = envelope
  if (!Object.hasOwn(served, envelope.name)) {
    const hint = 'If the database is owned by an older Cairn, end that process: `cairn stop` ends a background one.'
    throw new CairnError('NO_HANDLER', `There is no operation ${JSON.stringify(envelope.name)} here.`, hint)
  }
  const name = envelope.name as OperationName
  const input = completed(served[name], envelope) as Input<OperationName>

  for (let tries = 0; ; tries++) {
    try {
      return await bus.request(name, input, { principal, traceId, signal, progress })
    } catch (cause) {
      const error = CairnError.from(cause)
      if (error.code !== 'DATABASE_UNREACHABLE' || tries === RETRY_DELAYS_MS.length) throw error
      await setTimeout(RETRY_DELAYS_MS[tries])
    }
  }
}

/** Gives a write its request id, and makes paths absolute. What is malformed is left for the bus to refuse. */
function completed({ input: schema, files = [] }: Operation, { input, requestId, cwd }: Envelope): unknown {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return input
  const fields: Record<string, unknown> = { ...input }
  if ('requestId' in schema.shape) fields.requestId ??= requestId
  for (const name of files) {
    const path = fields[name]
    if (typeof path === 'string' && path.trim() !== '') fields[name] = resolve(cwd, path)
  }
  return fields
}
