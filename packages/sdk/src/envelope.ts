import type { RequestContext } from '@cairn/core'
import type { Envelope } from './link.js'

export function envelopeOf(
  name: string,
  input: unknown,
  author = 'local',
  context: Partial<RequestContext> = {},
): Envelope {
  const requestId = crypto.randomUUID()
  return {
    name,
    input,
    principal: context.principal ?? { id: author },
    traceId: context.traceId ?? requestId,
    requestId,
    cwd: cwd(),
  }
}

/** A shell can sit in a folder that has been removed, and most requests name no file. */
function cwd(): string {
  try {
    return process.cwd()
  } catch {
    return ''
  }
}
