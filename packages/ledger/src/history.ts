import { changeOf, type Entry, evolve, type Json, type Output } from '@cairn/core/internal'

type Version = Output<'history'>['items'][number]

/** Folds the entries of a lineage into its versions, each as it stands now and with the moves that led there. */
export function versionsOf(entries: Entry[]): Version[] {
  const versions = new Map<string, Version>()
  for (const entry of entries) {
    const change = changeOf(entry)
    if (!change?.memory) continue
    const before = versions.get(change.memory)
    const memory = evolve(before, change)
    if (!memory) continue
    const { by, rule, reason } = change.body
    const move = {
      type: entry.type,
      status: memory.status,
      at: entry.at,
      by,
      ...(rule && { rule }),
      ...(reason && { reason }),
      ...('set' in change.body && { set: change.body.set as Record<string, Json> }),
      seq: entry.seq,
      hash: entry.hash,
    }
    versions.set(memory.id, { ...memory, moves: [...(before?.moves ?? []), move] })
  }
  return [...versions.values()]
}
