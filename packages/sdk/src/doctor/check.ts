import { CairnError } from '@cairn/core'

export interface Finding {
  /** A warning is a risk, and a problem is something that is wrong now. */
  status: 'ok' | 'warning' | 'problem'
  message: string
  /** What to do about it. */
  hint?: string
  /** A repair that loses nothing. */
  fix?: () => Promise<unknown>
}

export interface Check extends Omit<Finding, 'fix'> {
  name: string
  /** Whether `fix` would repair it, or has. */
  fixable?: boolean
  fixed?: boolean
}

export function fine(message: string): Finding {
  return { status: 'ok', message }
}

/** Looks, and if it may, repairs and looks again. A failure of either is a finding like any other. */
export async function runCheck(name: string, look: () => Promise<Finding>, mayFix: boolean): Promise<Check> {
  try {
    const { fix, ...finding } = await look()
    if (!fix || !mayFix) return { name, ...finding, ...(fix && { fixable: true }) }
    await fix()
    const { fix: _, ...after } = await look()
    return { name, ...after, fixed: after.status === 'ok' }
  } catch (error) {
    const { message, hint } = CairnError.from(error)
    return { name, status: 'problem', message, hint }
  }
}
