import { CairnError, isEvidence, isStructural, type Parsed } from '@cairn/core'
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
  const settings = {
    ...before,
    ...wanted,
    ...(wanted.kinds && { kinds: { ...before.kinds, ...wanted.kinds } }),
    ...(wanted.consent && { consent: { ...before.consent, ...wanted.consent } }),
  }
  const same = canonicalJson(settings) === canonicalJson(before)
  return {
    changes: same ? [] : [{ type: 'configured', memory: null, body: { by, scope, settings } }],
    outcome: { ids: [], count: same ? 0 : 1 },
  }
}
