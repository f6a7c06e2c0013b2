import { audienceKey, type Bus, CairnError, type Input, type Requester } from '@cairn/core/internal'
import { after, ifActive, unless } from '../records.js'
import type { ThreadFields } from './thread.js'

/** About a day in all. */
const RETRY_SECONDS = [5, 60, 300, 1800, 7200, 18_000, 57_600]

/** Posts a fired intention to the webhook, if there is one, until that takes it. */
export async function announce(
  bus: Requester,
  { id, tries }: Input<'coordination.announce'>,
  report: Bus['report'],
): Promise<undefined> {
  const intention = await ifActive<ThreadFields>(bus, id)
  if (!intention) return
  const { scope, session, text, metadata } = intention
  const { local, residency } = await bus.request('store.settings', { scope })
  // The webhook is the operator's, who is no reader of every memory, and it may be anywhere.
  const mayLeave = audienceKey(intention) === '' && !local && residency.length === 0
  const data = { id, scope, dueAt: metadata.dueAt, ...(mayLeave && { text, session, topic: metadata.topic }) }
  const body = JSON.stringify({ type: 'intention.fired', timestamp: metadata.firedAt, data })

  const failure = await bus.request('ledger.post', { id, body }).catch(unless('NO_HANDLER'))
  if (!failure) return
  const wait = RETRY_SECONDS[tries]
  const message = `Intention ${id} has fired, but was not delivered. ${failure}`
  // After the last wait the job itself fails, which `diagnostics` shows and `settle` tries again.
  if (wait === undefined) throw new CairnError('INVALID_CONFIG', message, 'Mend the webhook, then run settle.')
  report(new CairnError('INVALID_CONFIG', message, `It is tried again in ${wait} seconds.`))
  const job = { name: 'coordination.announce', input: { id, tries: tries + 1 }, runAt: after(wait * 1000) }
  await bus.request('store.enqueue', { jobs: [job] })
}
