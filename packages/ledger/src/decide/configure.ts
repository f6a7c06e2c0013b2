import { CairnError, isEvidence, isStructural, overlay, type Parsed } from '@cairn/core'
import { canonicalJson } from '../chain/hash.js'
import type { Decision, Stamp } from './decision.js'
import type { State } from './state.js'

export function decideConfigure(
  state: State,
  { scope, ...wanted }: Omit<Parsed<'configure'>, 'requestId'>,
  { by }: Stamp,
): Decision {
  const taken = Object.keys(wanted.kinds ?? {}).find((kind) => isEvidence({ kind }) || isStructural({ kind }))
  if (taken)
    throw new CairnError('INVALID_INPUT', `"${taken}" is one of Cairn's own kinds.`, 'Give yours another name.')

  const before = state.settingsOn(scope)
  const settings = overlay(before, wanted)
  const same = canonicalJson(settings) === canonicalJson(before)
  return {
    changes: same ? [] : [{ type: 'configured', memory: null, body: { by, scope, settings } }],
    outcome: { ids: [], count: same ? 0 : 1 },
  }
}
