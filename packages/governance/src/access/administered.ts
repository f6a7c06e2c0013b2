import { CairnError, type Call, type Grant, grantsOf } from '@cairn/core/internal'

/** The subtree that was asked for, which has been checked, or else all that the caller is an admin of. */
export function administered({ context }: Call, scope?: string): string[] {
  if (scope !== undefined) return [scope]
  return grantsOf(context.principal).flatMap((grant) => (grant.role === 'admin' ? grant.scope : []))
}

/** An admin could lift these limits from themselves, so they would only mislead. */
export function checkLimits({ role, clearance, purposes }: Partial<Grant>): void {
  if (role === 'admin' && (clearance || purposes)) {
    const hint = 'Leave out clearance and purposes, or give a lesser role.'
    throw new CairnError('INVALID_INPUT', 'An admin reads every classification, for any purpose.', hint)
  }
}
