import { getSystemErrorMap } from 'node:util'
import { CairnError } from '@cairn/core'

/** What the operating system said, without the call and the path that Node adds: "permission denied". */
function reasonOf(cause: unknown): string {
  const { errno, message } = cause as NodeJS.ErrnoException
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || message
}

export function unreadable(what: string, cause: unknown): CairnError {
  const hint = 'Check the path, and that this user may read it.'
  return new CairnError('FILE_UNREADABLE', `Cannot read ${what}: ${reasonOf(cause)}.`, hint, { cause })
}

export function unwritable(what: string, cause: unknown): CairnError {
  const hint = 'Name a file in a folder that exists, has room, and that this user may write to.'
  return new CairnError('FILE_UNWRITABLE', `Cannot write ${what}: ${reasonOf(cause)}.`, hint, { cause })
}
