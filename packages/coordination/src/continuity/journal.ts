import { DAY_MS, type Memory, type Output, type Parsed, type Requester } from '@cairn/core/internal'
import { clockOf } from '../clock.js'
import { commit } from '../commit.js'
import { after } from '../records.js'
import { timeline } from './timeline.js'

const WRITTEN = ['journal', 'handoff']
const MOST = 1000

export async function log(bus: Requester, { requestId, ...entry }: Parsed<'log'>): Promise<Memory> {
  const { scope, kind } = entry
  const days = kind === 'log' && (await bus.request('store.settings', { scope })).logDays
  const record = { ...entry, expiresAt: entry.expiresAt ?? (days ? after(days * DAY_MS) : undefined) }
  const [id = ''] = await commit(bus, { scope, name: 'log', requestId }, () => ({ steps: [{ record }] }))
  return bus.request('get', { id })
}

export async function journal(bus: Requester, input: Parsed<'journal'>): Promise<Output<'journal'>> {
  const { scope } = input
  const now = after(0)
  const timeZone = input.timeZone ?? (await bus.request('store.settings', { scope })).timeZone
  const day = input.day ?? clockOf(now, timeZone).slice(0, 10)
  const [since, until] = await Promise.all(
    [day, after(DAY_MS, day).slice(0, 10)].map((date) =>
      bus.request('retrieval.when', { phrase: `${date}T00:00`, now, timeZone, language: 'english' }),
    ),
  )
  const [written, happened] = await Promise.all([
    bus.request('list', { scope, kind: WRITTEN, since, until, limit: MOST }),
    timeline(bus, { scope, since, until, limit: MOST }, ['log', ...WRITTEN]),
  ])
  const truncated = (written.cursor ?? happened.cursor) !== null
  return { day, timeZone, items: written.items.reverse(), events: happened.items.reverse(), truncated }
}
