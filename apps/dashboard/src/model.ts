// Core's index would bring every schema into the page, so these files are taken by themselves.
import { evidenceKinds, workingKinds } from '@cairn/core/internal/kinds'

export { EVERYWHERE, holds, roles } from '@cairn/core/model/grants'
export { ancestryOf, tenantOf } from '@cairn/core/model/scope'

export function isWorking({ kind }: { kind: string }): boolean {
  return workingKinds.includes(kind)
}

export function isEvidence({ kind }: { kind: string }): boolean {
  return evidenceKinds.includes(kind)
}
