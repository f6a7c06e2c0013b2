import type { Attribution, Memory, Output, Standing } from '@cairn/core/internal'
import { isAdmitted, present } from './fields.js'
import { UNSERVED } from './replica.js'
import type { Workspace } from './workspace.js'

export type Verdict = Output<'governance.gate'>

/** A claim is served only if a peer serves it and this side's gate lets it in. */
export function verdictOn(gate: Verdict, atPeer: Memory, { status }: Standing): Verdict {
  if (gate.status === 'rejected' || (gate.status === 'active' && isAdmitted(atPeer))) return gate
  if (atPeer.status === 'rejected') return { status: 'rejected', rule: UNSERVED, reason: 'The peer rejected it.' }
  if (status !== 'active') return WITHDRAWN
  return gate.status === 'candidate' ? gate : { status: 'candidate', rule: UNSERVED, reason: 'It waits at the peer.' }
}

/** What was never let in is not put in the trash, from which any writer could recover it. */
export const WITHDRAWN: Verdict = { status: 'rejected', rule: UNSERVED, reason: 'The peer no longer serves it.' }

export function whyOf({ rule, reason }: Verdict): Pick<Attribution, 'rule' | 'reason'> {
  return { rule, reason }
}

/** A memory with the status that a shared standing comes to here, given whether it has been let in. */
export function standing(space: Workspace, memory: Memory, shared: Standing, admission: Memory['status']): Memory {
  const bare = { ...memory, supersededBy: undefined, validTo: undefined }
  if (!isAdmitted({ status: admission })) return present({ ...bare, status: admission, validTo: shared.validTo })
  const successor = space.find(shared.supersededBy)?.memory
  // A candidate supersedes nothing until it is admitted.
  const isDeferred = memory.status === 'active' && successor && !isAdmitted(successor)
  return isDeferred ? present({ ...bare, status: 'active' }) : present({ ...bare, ...shared })
}
