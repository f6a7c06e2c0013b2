import { CairnError } from '@cairn/core'
import { ProtocolError, ProtocolErrorCode, ResourceNotFoundError } from '@modelcontextprotocol/server'

const CALLERS_FAULT = new Set(['INVALID_INPUT', 'INVALID_SCOPE', 'LIMIT_EXCEEDED', 'FORBIDDEN'])

/** Only a tool's result can hold a failure. A resource or a prompt fails its request, in the same words. */
export async function orProtocolError<Result>(work: Promise<Result>, uri?: URL): Promise<Result> {
  try {
    return await work
  } catch (cause) {
    const error = CairnError.from(cause)
    const message = `${error.code}: ${error.message} ${error.hint}`
    if (uri && error.code === 'NOT_FOUND') throw new ResourceNotFoundError(uri.href, message)
    const code = CALLERS_FAULT.has(error.code) ? ProtocolErrorCode.InvalidParams : ProtocolErrorCode.InternalError
    throw new ProtocolError(code, message, error.toJSON())
  }
}
