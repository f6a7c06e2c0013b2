/** Every code that a caller can branch on. A released code keeps its meaning. */
export const errorCodes = [
  'INVALID_INPUT',
  'INVALID_SCOPE',
  'INVALID_CONFIG',
  'LIMIT_EXCEEDED',
  'NOT_FOUND',
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'RATE_LIMITED',
  'INVALID_STATE',
  'LEGAL_HOLD',
  'KEY_CONFLICT',
  'VERSION_CONFLICT',
  'REQUEST_ID_REUSED',
  'FILE_UNREADABLE',
  'FILE_UNWRITABLE',
  'FILE_DAMAGED',
  'GIT_FAILED',
  'CHAIN_CONFLICT',
  'PEER_UNTRUSTED',
  'DATABASE_UNREACHABLE',
  'DATABASE_UNWRITABLE',
  'DATABASE_DAMAGED',
  'PGVECTOR_MISSING',
  'MASTER_KEY_MISSING',
  'MASTER_KEY_WRONG',
  'MIGRATION_NEEDED',
  'VERSION_UNSUPPORTED',
  'OWNER_UNAVAILABLE',
  'MODEL_UNAVAILABLE',
  'MODEL_FAILED',
  'BUDGET_EXCEEDED',
  'PLUGIN_FAILED',
  'NO_HANDLER',
  'CANCELLED',
  'CLOSED',
  'INTERNAL',
] as const

export type ErrorCode = (typeof errorCodes)[number]

/** An error as it crosses a wire. */
export interface ErrorJson {
  code: ErrorCode
  message: string
  hint: string
  details?: Record<string, unknown>
}

/** Programs branch on `code`; people read `hint`. Neither quotes remembered text. */
export class CairnError extends Error {
  override readonly name = 'CairnError'
  readonly details?: Record<string, unknown>

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly hint: string,
    options?: ErrorOptions & { details?: Record<string, unknown> },
  ) {
    super(message, options)
    if (options?.details) this.details = options.details
  }

  static fromJSON({ code, message, hint, details }: ErrorJson): CairnError {
    return new CairnError(code, message, hint, { details })
  }

  /** Keeps a coded error as it is, and wraps anything else as `INTERNAL`. */
  static from(cause: unknown): CairnError {
    if (cause instanceof CairnError) return cause
    const message = cause instanceof Error ? cause.message : String(cause)
    const hint = 'This is a fault in Cairn or in a plugin. Try again, and report it if it persists.'
    return new CairnError('INTERNAL', message, hint, { cause })
  }

  toJSON(): ErrorJson {
    return { code: this.code, message: this.message, hint: this.hint, ...(this.details && { details: this.details }) }
  }
}

export function notFound(id: string): CairnError {
  const hint = 'Use an id that recall or list returned.'
  return new CairnError('NOT_FOUND', `No memory has the id ${JSON.stringify(id)}.`, hint)
}

export function noTenant(name: string): CairnError {
  return new CairnError(
    'NOT_FOUND',
    `There is no tenant ${JSON.stringify(name)}.`,
    'List the scopes to see which exist.',
  )
}

/** Where a failure that has no caller goes, unless the user says otherwise. */
export function warn(error: unknown): void {
  process.emitWarning(error instanceof Error ? error : String(error))
}

export function cancelled(cause?: unknown): CairnError {
  const hint = 'A write happens whole or not at all. Look to see which, or repeat it with its requestId if it has one.'
  return new CairnError('CANCELLED', 'The request was cancelled.', hint, { cause })
}
