import { CairnError, type Call, newId, type Parsed, type Session } from '@cairn/core/internal'
import { commit } from '../commit.js'
import { after, asMetadata } from '../records.js'
import { asSession, endOf, findSession, sessionDraft, standingOf, touch, watching } from './session.js'

export async function startSession(call: Call, input: Parsed<'startSession'>): Promise<Session> {
  const { scope, session = newId(), user, state = {}, requestId } = input
  const settings = await call.request('store.settings', { scope })
  let resumed = ''

  const [written] = await commit(call, { scope, name: 'startSession', requestId }, async () => {
    const found = await findSession(call, { scope, session })
    const activeAt = after(0)
    const jobsFor = (id: string) => [watching(id, endOf(activeAt, settings))]
    if (!found || (input.private && !found.private)) {
      const record = sessionDraft({ scope, session, private: input.private }, { stage: 'open', user, state, activeAt })
      return { steps: [{ record, expectNew: true }], jobs: jobsFor(record.id) }
    }
    if (user !== undefined && user !== found.metadata.user) {
      throw new CairnError(
        'KEY_CONFLICT',
        "The session of that name is not that user's.",
        'Give this one another name.',
      )
    }
    resumed = found.id
    if (found.metadata.stage === 'open') return undefined
    const metadata = asMetadata({ ...found.metadata, stage: 'open', activeAt, endedAt: undefined })
    return {
      steps: [{ change: found.id, set: { metadata }, expectedVersion: found.version, reason: 'Resumed.' }],
      jobs: jobsFor(found.id),
    }
  })
  const id = written ?? resumed
  await touch(call, { id, scope }, settings)
  return standingOf(call, asSession(await call.request('get', { id })))
}
