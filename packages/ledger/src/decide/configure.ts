import {
  CairnError,
  evidenceKinds,
  isEvidence,
  isStructural,
  overlay,
  type Parsed,
  structuralKinds,
} from '@cairn/core/internal'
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

  checkRetainedKinds(wanted.retention, { ...state.settingsOf(scope).kinds, ...wanted.kinds })

  const before = state.settingsOn(scope)
  const settings = overlay(before, wanted)
  const same = canonicalJson(settings) === canonicalJson(before)
  return {
    changes: same ? [] : [{ type: 'configured', memory: null, body: { by, scope, settings } }],
    outcome: { ids: [], count: same ? 0 : 1 },
  }
}

/** A rule for a mistyped kind would keep for ever what it was meant to remove. */
function checkRetainedKinds(rules: Parsed<'configure'>['retention'], declared: object): void {
  const known = [...evidenceKinds, ...Object.keys(declared), ...structuralKinds]
  const unknown = rules?.flatMap(({ kind }) => kind ?? []).find((kind) => !known.includes(kind))
  if (unknown === undefined) return
  const hint = `Name one of ${known.join(', ')}; or declare it here, in kinds.`
  throw new CairnError('INVALID_INPUT', `A retention rule names the kind "${unknown}", which this scope lacks.`, hint)
}
