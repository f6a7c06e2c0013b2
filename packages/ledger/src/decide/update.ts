import { CairnError, type Memory, type Parsed } from '@cairn/core'
import { about, type Decision, type Stamp, updated, wrongStatus } from './decision.js'
import type { State } from './state.js'

export function decideUpdate(
  state: State,
  { id, expectedVersion, ...wanted }: Omit<Parsed<'update'>, 'requestId'>,
  { by }: Stamp,
): Decision {
  const memory = state.get(id)
  if (memory.status === 'superseded') throw wrongStatus(memory, 'update')
  expectVersion(memory, expectedVersion)
  return about(id, updated(memory, wanted, { by }))
}

export function expectVersion({ id, version }: Memory, expected: number | undefined): void {
  if (expected === undefined || expected === version) return
  const message = `Memory ${id} is at version ${version}, not ${expected}.`
  throw new CairnError('VERSION_CONFLICT', message, 'Read it again, and repeat the update if it still applies.')
}
