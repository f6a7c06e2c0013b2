import { CairnError, type ErrorCode } from '@cairn/core'

const statuses: Record<ErrorCode, number> = {
  INVALID_INPUT: 400,
  INVALID_SCOPE: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  NO_HANDLER: 404,
  INVALID_STATE: 409,
  LEGAL_HOLD: 409,
  KEY_CONFLICT: 409,
  VERSION_CONFLICT: 409,
  REQUEST_ID_REUSED: 409,
  CHAIN_CONFLICT: 409,
  PEER_UNTRUSTED: 400,
  LIMIT_EXCEEDED: 413,
  FILE_UNREADABLE: 422,
  FILE_DAMAGED: 422,
  GIT_FAILED: 422,
  RATE_LIMITED: 429,
  BUDGET_EXCEEDED: 429,
  // As nginx has it: the client went away.
  CANCELLED: 499,
  INVALID_CONFIG: 500,
  FILE_UNWRITABLE: 500,
  DATABASE_DAMAGED: 500,
  PGVECTOR_MISSING: 500,
  VERSION_UNSUPPORTED: 500,
  PLUGIN_FAILED: 500,
  INTERNAL: 500,
  MODEL_FAILED: 502,
  DATABASE_UNREACHABLE: 503,
  DATABASE_UNWRITABLE: 503,
  MASTER_KEY_MISSING: 503,
  MASTER_KEY_WRONG: 503,
  MIGRATION_NEEDED: 503,
  OWNER_UNAVAILABLE: 503,
  MODEL_UNAVAILABLE: 503,
  CLOSED: 503,
}

/** An error that a plugin or a provider worded may quote what it was given. */
const FOREIGN: ErrorCode[] = ['INTERNAL', 'PLUGIN_FAILED', 'MODEL_FAILED', 'MODEL_UNAVAILABLE']

/** A plugin may make up a code of its own. */
export function statusOf({ code }: CairnError): number {
  return statuses[code] ?? 500
}

export function shuttingDown(): CairnError {
  return new CairnError('CLOSED', 'This server is shutting down.', 'Try again, with the same requestId.')
}

/** A fault of the server's names hosts and folders, which are nothing to a stranger. */
export function forStranger({ code }: CairnError): CairnError {
  return new CairnError(code, 'The server cannot answer just now.', "Try again. The server's log says why.")
}

/** What may be logged of a fault: of a foreign one, only its kind and where it was thrown. */
export function faultOf(error: CairnError): string {
  if (error.code in statuses && !FOREIGN.includes(error.code)) return error.message
  const thrown = error.cause instanceof Error ? error.cause : error
  const frames = thrown.stack?.split('\n').slice(thrown.message.split('\n').length) ?? []
  return [thrown.name, ...frames.filter((line) => /^ {4}at /.test(line)).map((line) => line.trim())].join(' ')
}
