import {
  DAY_MS,
  type Due,
  type ErasureReach,
  isEvidence,
  type Memory,
  mustKeep,
  type Policy,
  type RetentionRule,
  type Scanned,
} from '@cairn/core/internal'

const USUAL_IMPORTANCE = 0.5
/** They have no age of their own: an entity or an attachment goes with the last memory that rests on it. */
const AGELESS = ['entity', 'attachment', 'agent']
const SEVERITY: Due['action'][] = ['archive', 'trash', 'erase']

export interface Verdict extends Pick<Due, 'action' | 'rule' | 'held'> {
  reach?: ErasureReach
}

/** What a policy does with a memory at some time. Of several things, it is the one that goes furthest. */
export function verdictOn({ memory, since }: Scanned, policy: Policy, now: string): Verdict | undefined {
  const isPast = (time: number): boolean => time <= Date.parse(now)
  const isPurgeable = (time: number): boolean => isPast(time + policy.trashDays * DAY_MS)
  const verdicts: Verdict[] = []

  /** Only an active memory can go to the trash. Any other is out of sight already, and gets as long where it is. */
  function discard(time: number, rule: string): void {
    if (memory.status === 'active') verdicts.push({ action: 'trash', rule })
    else if (isPurgeable(Math.max(time, Date.parse(since)))) verdicts.push({ action: 'erase', rule, reach: 'self' })
  }

  for (const [index, rule] of policy.retention.entries()) {
    const name = `retention-${index + 1}`
    const time = bornAt(memory, rule) + rule.days * DAY_MS
    if (!isPast(time) || !covers(rule, memory)) continue
    if (rule.action === 'erase')
      verdicts.push({ action: 'erase', rule: name, reach: rule.keepDerived ? 'self' : 'derived' })
    else if (rule.action === 'trash' && memory.status !== 'trashed') discard(time, name)
    else if (memory.status === 'active') verdicts.push({ action: 'archive', rule: name })
  }
  if (memory.status === 'trashed') discard(0, 'trash-purged')
  else if (memory.expiresAt && isPast(Date.parse(memory.expiresAt))) discard(Date.parse(memory.expiresAt), 'expired')

  const [verdict] = verdicts.sort((a, b) => severityOf(b) - severityOf(a))
  const held = verdict?.action === 'erase' ? mustKeep(memory, policy, now) : policy.hold
  return verdict && held ? { ...verdict, held } : verdict
}

function severityOf({ action, reach }: Verdict): number {
  return SEVERITY.indexOf(action) + Number(reach === 'derived')
}

/** A claim can hold since 1990 and have been learnt today. */
function bornAt(memory: Memory, { from = isEvidence(memory) ? 'at' : 'recordedAt' }: RetentionRule): number {
  return Date.parse(memory[from])
}

function covers(
  { kind, importanceBelow = Number.POSITIVE_INFINITY, evenPinned }: RetentionRule,
  memory: Memory,
): boolean {
  const isOfKind = kind === undefined ? !AGELESS.includes(memory.kind) : [kind].flat().includes(memory.kind)
  return (
    isOfKind && (memory.importance ?? USUAL_IMPORTANCE) < importanceBelow && (!memory.pinned || evenPinned === true)
  )
}
