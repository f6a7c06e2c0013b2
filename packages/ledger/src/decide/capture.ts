import {
  type Audience,
  audienceOf,
  CairnError,
  type Change,
  keyIdentity,
  type Memory,
  type Parsed,
} from '@cairn/core/internal'
import { type Decision, recorded, type Stamp } from './decision.js'
import { reflectionOn } from './later.js'
import type { State } from './state.js'

type Capture = Omit<Parsed<'capture'>, 'requestId'> & Audience

export function turnKeys({ scope, session, turns, privateTo }: Capture): (string | undefined)[] {
  return turns.map(({ key, text }) => keyIdentity({ scope, session, kind: 'turn', key, text, privateTo }))
}

export function decideCapture(state: State, capture: Capture, { now, by, chain, newId }: Stamp): Decision {
  const { scope, session, turns } = capture
  const audience = audienceOf(capture)
  const keys = turnKeys(capture)
  const addedUnder = new Map<string | undefined, Memory>()
  const changes: Change[] = []
  const conflicts: number[] = []

  const ids = turns.map((turn, index) => {
    const key = keys[index]
    const held = addedUnder.get(key) ?? state.holderOf(key)
    // The time is left out of this: a hook and an importer can each see the same turn at their own.
    if (held && (held.text !== turn.text || held.speaker !== turn.speaker)) conflicts.push(index)
    const known = held?.id ?? state.erasedUnder(key)
    if (known) return known

    const memory: Memory = {
      ...turn,
      ...audience,
      id: newId(),
      scope,
      session,
      kind: 'turn',
      status: 'active',
      trust: 'recorded',
      author: by,
      at: turn.at ?? now,
      recordedAt: now,
      origin: chain,
      version: 1,
    }
    if (key) addedUnder.set(key, memory)
    changes.push(recorded(memory, { by }))
    return memory.id
  })

  if (conflicts.length > 0) throw keyConflict(conflicts)
  return { changes, outcome: { ids, count: changes.length }, jobs: reflectionOn(state, scope, changes, now) }
}

function keyConflict(turns: number[]): CairnError {
  const more = turns.length > 1 ? ` (and ${turns.length - 1} more)` : ''
  return new CairnError(
    'KEY_CONFLICT',
    `The session already holds other words under the key of turns[${turns[0]}]${more}.`,
    'What was said cannot be changed. Give the turn another key or session. Nothing was written.',
    { details: { turns } },
  )
}
