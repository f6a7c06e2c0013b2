// It imports nothing, so that a program which must start quickly can have it as `@cairn/core/internal/kinds`.

export const evidenceKinds: readonly string[] = ['turn', 'chunk', 'commit']

export const threadKinds = ['thread', 'goal', 'question', 'hypothesis', 'intention'] as const

/** The state of work in hand, which only its own operations change. Each of these kinds has keys of its own. */
export const workingKinds: readonly string[] = [
  ...['session', 'summary', 'handoff', 'attachment', 'log', 'journal', 'agent', 'task', 'counter'],
  ...threadKinds,
]

/** Kinds that hold other memories together. They are no beliefs, so a read serves them only when asked for them. */
export const structuralKinds: readonly string[] = ['entity', 'document', ...workingKinds]
