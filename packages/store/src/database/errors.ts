import { CairnError, type ErrorCode } from '@cairn/core'

interface Cause {
  /** Matches a SQLSTATE or a system error's code, or the message of an error with neither. */
  matches: RegExp
  code: ErrorCode
  what: string
  hint: string
}

const causes: Cause[] = [
  {
    matches: /^28|^SASL/,
    code: 'DATABASE_UNREACHABLE',
    what: 'refused the login',
    hint: 'Check the user and password in the URL.',
  },
  {
    matches: /^3D000$/,
    code: 'DATABASE_UNREACHABLE',
    what: 'does not exist',
    hint: 'Create it with CREATE DATABASE, or correct its name in the URL.',
  },
  {
    matches: /^(08|57P|53300|ECONN|ENOTFOUND|EAI_|ETIMEDOUT|EHOST|ENET|EPIPE)|CERT|SSL|[Cc]onnect/,
    code: 'DATABASE_UNREACHABLE',
    what: 'cannot be reached',
    hint: 'Check the URL and that the server is running, then try again. A write is safe to repeat with its requestId.',
  },
  {
    matches: /^(53100|ENOSPC|EDQUOT)$/,
    code: 'DATABASE_UNWRITABLE',
    what: 'is out of disk space',
    hint: 'Free some space, then try again.',
  },
  {
    matches: /^(25006|42501|EACCES|EPERM|EROFS)$/,
    code: 'DATABASE_UNWRITABLE',
    what: 'does not allow this',
    hint: 'Give this user the right to write there. On a server, an administrator may have to run CREATE EXTENSION vector.',
  },
  {
    matches: /^(ENOTDIR|EEXIST|ENOENT|ENAMETOOLONG)$/,
    code: 'INVALID_CONFIG',
    what: 'is not a folder that can be used',
    hint: 'Name a folder, memory:// or a postgres:// URL.',
  },
  {
    matches: /^(58030|EIO)$/,
    code: 'DATABASE_UNWRITABLE',
    what: 'met a fault of its disk',
    hint: 'Check the disk, then run verify. A write is safe to repeat with its requestId.',
  },
  {
    matches: /^(XX001|XX002|58|42P01|42703)/,
    code: 'DATABASE_DAMAGED',
    what: 'is damaged',
    hint: 'Keep a copy of it as it is, then run verify to see what is affected.',
  },
]

/** Gives a failure of the database or its disk a code and a next step. */
export function explain(error: unknown, label: string): CairnError {
  if (error instanceof CairnError || !(error instanceof Error)) return CairnError.from(error)
  const sign = 'code' in error && typeof error.code === 'string' ? error.code : error.message
  const cause = causes.find(({ matches }) => matches.test(sign))
  if (!cause) return CairnError.from(error)
  const message = `The database at ${label} ${cause.what} (${error.message || sign}).`
  return new CairnError(cause.code, message, cause.hint, { cause: error })
}
