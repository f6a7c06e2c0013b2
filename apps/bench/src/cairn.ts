import { type Cairn, type Degraded, type MemoryOptions, openMemory } from '@cairn/sdk'
import type { Session } from './data/sessions.js'

export async function withCairn<T>(options: MemoryOptions, use: (memory: Cairn) => Promise<T>): Promise<T> {
  const memory = await openMemory(options)
  try {
    return await use(memory)
  } finally {
    await memory.close()
  }
}

export async function capture(memory: Cairn, scope: string, sessions: Iterable<Session>): Promise<void> {
  // A long run would otherwise measure some questions before the background job and some after.
  await memory.configure({ scope, reflection: false })
  for (const { name, turns } of sessions) {
    const keyed = turns.map(({ id, speaker, at, text }) => ({ key: id, speaker, at, text }))
    await memory.capture({ scope, session: name, turns: keyed })
  }
}

/** Captures sessions of `turns` turns in all, unless a kept database has them already, and waits for their vectors. */
export async function load(memory: Cairn, scope: string, sessions: Iterable<Session>, turns: number): Promise<void> {
  if ((await memory.stats({ scope })).memories < turns) await capture(memory, scope, sessions)
  await settle(memory)
}

export async function settle(memory: Cairn): Promise<void> {
  const { queued, failed } = await memory.settle({})
  if (queued + failed > 0) throw new Error(`${queued + failed} embedding jobs were not done`)
}

/** An answer that lacked a model would be measured under the wrong name. */
export function whole<Answer extends { degraded: Degraded[] }>(answer: Answer): Answer {
  if (answer.degraded[0]) throw new Error(`A recall was degraded: ${answer.degraded[0].message}`)
  return answer
}
