export const SCOPE = 'faults'

export const phases = ['creation', 'migration', 'write', 'import', 'embedding'] as const

export type Phase = (typeof phases)[number]

export interface Task {
  url: string
  round: number
  phase: Phase
  /** What to import. */
  file?: string
}

/** A line that the victim prints. `ready` means that its phase begins. */
export interface Report {
  ready?: true
  trying?: string
  turns?: number
  acknowledged?: string
  finished?: true
}

/** Turns with no key, so that nothing but their request id keeps them from being stored twice. */
export function turnOf(name: string, count: number): { speaker: string; text: string }[] {
  return Array.from({ length: count }, (_, n) => ({ speaker: 'Ana', text: `turn ${n} of the write ${name}` }))
}
