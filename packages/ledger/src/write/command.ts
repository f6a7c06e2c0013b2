import type { Lookup, Memory, Outcome, Receipt, RequestContext } from '@cairn/core/internal'
import type { Decision, Stamp } from '../decide/decision.js'
import type { State } from '../decide/state.js'

/** A write, ready to be decided: perhaps more than once, if the chain moves first. */
export interface Command {
  tenant: string
  /** Who asks, and what they may see. */
  context: RequestContext
  /** As the caller gave it. The receipt may be kept under another. */
  requestId?: string
  request?: Omit<Receipt, 'outcome'>
  needs: Omit<Lookup, 'tenant' | 'requestIds'>
  /** Roughly how many bytes it adds to a commit. */
  weight: number
  decide(state: State, stamp: Stamp): Decision
}

export interface Written extends Outcome {
  /** The memory that the outcome names first, as the command left it. Absent for a retry. */
  memory?: Memory
}

/** A command as a handler states it. */
export interface Write extends Pick<Command, 'needs' | 'decide'> {
  scope: string
  requestId?: string
  /** Default: the size of its input. */
  weight?: number
}
