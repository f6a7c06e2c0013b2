import {
  CairnError,
  newId,
  type Output,
  type Parsed,
  type Requester,
  type Step,
  type Thread,
  threadKinds,
} from '@cairn/core/internal'
import { commit } from '../commit.js'
import { asMetadata, type Held, heldAs, lookUp } from '../records.js'
import { type ThreadFields, threadDraft, threadOf } from './thread.js'

type HeldThread = Held<ThreadFields>
type Update = Parsed<'updateThread'>

export async function openThread(bus: Requester, input: Parsed<'openThread'>): Promise<Thread> {
  const { kind, text, requestId, ...filing } = input
  const steps = [{ record: threadDraft(filing, kind, text) }]
  const [id = ''] = await commit(bus, { scope: filing.scope, name: 'openThread', requestId }, () => ({ steps }))
  return threadOf(await bus.request('get', { id }))
}

export async function listThreads(bus: Requester, input: Parsed<'listThreads'>): Promise<Output<'listThreads'>> {
  const { scope, kind = [...threadKinds], stage, limit, cursor } = input
  const page = await bus.request('list', { scope, kind, metadata: asMetadata({ stage }), limit, cursor })
  return { items: page.items.map(threadOf), cursor: page.cursor }
}

export async function updateThread(bus: Requester, input: Update): Promise<Thread> {
  const { id, requestId } = input
  const read = (): Promise<HeldThread> => heldAs(bus, id, { kinds: threadKinds, what: 'thread', lister: 'listThreads' })
  const { scope } = await read()
  await commit(bus, { scope, name: 'updateThread', requestId }, async () => ({
    steps: await stepsFor(bus, await read(), input),
  }))
  return threadOf(await bus.request('get', { id }))
}

async function stepsFor(bus: Requester, thread: HeldThread, input: Update): Promise<Step[]> {
  const { id, scope, text, session, version, metadata } = thread
  const { stage = metadata.stage, note = metadata.note, sources = [] } = input
  await check(bus, thread, input)
  const moved = stage !== metadata.stage
  const claim = !moved ? metadata.claim : stage === 'confirmed' ? newId() : undefined

  const change: Step = {
    change: id,
    set: { metadata: asMetadata({ ...metadata, stage, note, claim }) },
    link: sources.map((to) => ({ type: 'evidence', to })),
    expectedVersion: version,
    reason: input.note ?? (moved ? `Now ${stage}.` : undefined),
  }
  if (!moved) return [change]
  // The hypothesis itself is never a fact. What it says is put to the gate as a claim that was drawn.
  if (claim)
    return [
      change,
      { record: { id: claim, scope, kind: 'fact', text, session, sources: [id, ...sources] }, derived: true },
    ]
  return [change, ...(await withdrawn(bus, thread))]
}

async function check(
  bus: Requester,
  { id, scope, kind }: HeldThread,
  { stage, note, sources = [] }: Update,
): Promise<void> {
  const isVerdict = stage === 'confirmed' || stage === 'refuted'
  if (stage === undefined && note === undefined && sources.length === 0) {
    throw invalid('there is nothing to change', 'Give a note, a stage or sources.')
  }
  if (kind !== 'hypothesis' && isVerdict) throw invalid(`${id} is no hypothesis`, 'Use the stage resolved.')
  if (kind === 'hypothesis' && stage === 'resolved') {
    throw invalid('a hypothesis is confirmed or refuted', 'Use one of those stages, or forget it.')
  }
  if (isVerdict && sources.length === 0) {
    throw invalid(
      `a hypothesis is ${stage} only with evidence`,
      'Give as sources the ids of the memories that show it.',
    )
  }
  const unfit = (await lookUp(bus, scope, sources)).find(
    (each) => each.kind === 'hypothesis' || each.status !== 'active',
  )
  if (unfit) throw invalid(`${unfit.id} is no evidence`, 'Cite memories that are active, and are no hypotheses.')
}

/** Takes back the claim of a hypothesis that is no longer confirmed. One that others had stated is not its to take. */
async function withdrawn(bus: Requester, { scope, metadata }: HeldThread): Promise<Step[]> {
  const [claim] = await lookUp(bus, scope, metadata.claim ? [metadata.claim] : [])
  const status = claim?.status === 'active' ? 'trashed' : claim?.status === 'candidate' ? 'rejected' : undefined
  return claim && status ? [{ change: claim.id, status, rule: 'hypothesis-unconfirmed' }] : []
}

function invalid(problem: string, hint: string): CairnError {
  return new CairnError('INVALID_INPUT', `Cannot updateThread: ${problem}.`, hint)
}
