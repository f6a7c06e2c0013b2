import {
  CairnError,
  changeOf,
  isEvidence,
  type Moment,
  type Output,
  type Parsed,
  type Requester,
} from '@cairn/core/internal'
import { brief } from '../records.js'

type Found = Output<'store.changes'>[number]

/** They come and go with other memories. */
const UNSHOWN = ['entity', 'attachment', 'summary', 'counter']
const LONGEST_TEXT = 300
const AT_ONCE = 500
/** Past this many reads a page ends short, so that a large import cannot hold it up. */
const MOST_READS = 10

export async function timeline(
  bus: Requester,
  input: Parsed<'timeline'>,
  without: string[] = [],
): Promise<Output<'timeline'>> {
  const { scope, kind, since, until, limit, cursor } = input
  const query = {
    scope,
    kinds: kind === undefined ? undefined : [kind].flat(),
    except: [...UNSHOWN, ...without],
    since,
    until,
  }
  const items: Moment[] = []
  let before = cursor ? positionOf(cursor) : undefined

  for (let reads = 0; reads < MOST_READS; reads++) {
    const wanted = reads === 0 ? limit + 1 : AT_ONCE
    const found = await bus.request('store.changes', { ...query, before, limit: wanted })
    for (const change of found) {
      const moment = momentOf(change)
      const last = items.at(-1)
      if (moment && last && isSameRun(last, moment)) last.count = (last.count ?? 1) + 1
      else if (moment && items.length === limit) return { items, cursor: `before-${before}` }
      else if (moment) items.push(moment)
      before = change.seq
    }
    if (found.length < wanted) return { items, cursor: null }
  }
  return { items, cursor: `before-${before}` }
}

/** An update with no reason, such as a new tag or a session's state, is no event. */
function momentOf({ memory, entry }: Found): Moment | undefined {
  const { id, scope, kind, session, speaker } = memory
  const about = { id, scope, kind, text: brief(memory.text, LONGEST_TEXT), session, speaker }
  if (!entry) return { at: memory.recordedAt, event: 'recorded', by: memory.author, ...about }
  const body = changeOf(entry)?.body
  if (!body || !('set' in body) || (entry.type === 'updated' && !body.reason)) return undefined
  const stage = body.set.metadata?.stage
  const event = typeof stage === 'string' && stage !== 'open' ? stage : entry.type
  return { at: entry.at, event, by: body.by, ...about, note: body.reason }
}

function isSameRun(later: Moment, earlier: Moment): boolean {
  return (
    isEvidence(later) && (['event', 'kind', 'scope', 'session'] as const).every((name) => later[name] === earlier[name])
  )
}

function positionOf(cursor: string): number {
  const [, seq] = /^before-(\d{1,15})$/.exec(cursor) ?? []
  if (seq) return Number(seq)
  const hint = 'Pass the cursor of the page before as it came, or none for the first page.'
  throw new CairnError('INVALID_INPUT', 'That is not a cursor that timeline gave out.', hint)
}
