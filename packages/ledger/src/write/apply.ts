import {
  type Bus,
  CairnError,
  contentIdentity,
  enforceContentLimits,
  type Input,
  isEntity,
  isEvidence,
  isStructural,
  keyIdentity,
  lineageOf,
  linksOf,
  type Requester,
  type Step,
  tenantOf,
} from '@cairn/core/internal'
import { turnKeys } from '../decide/capture.js'
import type { Verdict } from '../decide/claim.js'
import { decideSteps } from '../decide/steps.js'
import { neededToRevise } from '../revise/needs.js'
import { withOvertaken } from '../revise/plain.js'
import type { Write } from './command.js'

/** Makes one command of some steps. */
export async function commandOf(call: Requester, input: Input<'ledger.apply'>, limits: Bus['limits']): Promise<Write> {
  const { tenant, requestId } = input
  const steps: Step[] = []
  for (const step of input.steps) {
    steps.push(
      'record' in step && step.record.quotes ? { ...step, record: await withOvertaken(call, step.record) } : step,
    )
  }
  const drafts = steps.flatMap((step) => ('record' in step ? step.record : []))
  const captures = steps.flatMap((step) => ('capture' in step ? step.capture : []))
  const changes = steps.flatMap((step) => ('change' in step ? step : []))
  const patches = changes.flatMap(({ set }) => set ?? [])
  if ([...drafts, ...captures].some(({ scope }) => tenantOf(scope) !== tenant)) {
    throw new CairnError('INVALID_SCOPE', 'One write cannot reach two tenants.', 'Make a write for each.')
  }
  for (const content of [...drafts, ...patches]) enforceContentLimits(content, limits, '')

  const verdicts: (Verdict | undefined)[] = []
  for (const step of steps) verdicts.push(await verdictOn(call, step))
  // What comes back may have to take its key and its lineage from a successor.
  const revived = changes.filter(({ status }) => status === 'active').map(({ change }) => change)
  const { memories } =
    revived.length > 0 ? await call.request('store.lookup', { tenant, ids: revived }) : { memories: [] }
  const pointers = [...drafts, ...patches].flatMap(({ sources, links }) =>
    linksOf({ sources: sources ?? [], links: links ?? [] }),
  )
  const revision = await neededToRevise(call, [...drafts, ...memories])
  return {
    scope: tenant,
    requestId,
    weight: JSON.stringify(steps).length,
    needs: {
      ids: [
        ...changes.flatMap(({ change, supersededBy = change }) => [change, supersededBy]),
        ...[...pointers, ...changes.flatMap(({ link = [] }) => link)].map(({ to }) => to),
        ...revision.ids,
      ],
      topics: revision.topics,
      lineages: memories.map(lineageOf),
      keys: [...[...drafts, ...memories].map(keyIdentity), ...captures.flatMap(turnKeys)].flatMap((key) => key ?? []),
      contents: drafts.flatMap((draft) => contentIdentity(draft) ?? []),
      names: drafts.filter(isEntity).map(({ scope, text }) => ({ scope, name: text })),
      settings: [...drafts, ...captures, ...memories].map(({ scope }) => scope),
    },
    decide: (state, stamp) => decideSteps(state, { ...input, steps }, verdicts, stamp),
  }
}

async function verdictOn(call: Requester, step: Step): Promise<Verdict | undefined> {
  if (!('record' in step) || isEvidence(step.record) || isStructural(step.record)) return undefined
  return call.request('governance.gate', { ...step.record, trust: step.derived ? 'derived' : 'stated' })
}
