import { CairnError, type Parsed } from '@cairn/core'
import { about, type Decision, type Stamp, updated, wrongStatus } from './decision.js'
import type { State } from './state.js'

export function decideUpdate(
  state: State,
  { id, expectedVersion, ...wanted }: Omit<Parsed<'update'>, 'requestId'>,
  { by }: Stamp,
): Decision {
  const memory = state.get(id)
  if (memory.status === 'superseded') throw wrongStatus(memory, 'update')
  if (expectedVersion !== undefined && expectedVersion !== memory.version) {
    const message = `Memory ${id} is at version ${memory.version}, not ${expectedVersion}.`
    throw new CairnError('VERSION_CONFLICT', message, 'Read it again, and repeat the update if it still applies.')
  }
  return about(id, updated(memory, wanted, { by }))
}
