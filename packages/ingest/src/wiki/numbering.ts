import {
  CairnError,
  keyIdentity,
  lineageOf,
  type Memory,
  type Requester,
  type Step,
  tenantOf,
  VAULT_PATH,
} from '@cairn/core/internal'
import { listAll } from '../vault/claims.js'
import { numberInName, numberOf, sourceOf } from './page.js'

const RULE = 'numbers-decisions'
/** Each round that is lost is one that another writer won. */
const MOST_ROUNDS = 200

/**
 * Gives the next numbers to a scope's records that have none, or another's. They are committed with the scope's
 * counter, which only one writer can move on, and which outlives any record: so none is skipped or given twice.
 */
export async function numberRecords(bus: Requester, scope: string): Promise<void> {
  await untilAgreed(bus, scope, async () => {
    const draft = { scope, kind: 'counter', key: 'adr', text: 'Decision records', classification: 'public' } as const
    const keys = [String(keyIdentity(draft))]
    const [counter] = (await bus.request('store.lookup', { tenant: tenantOf(scope), keys })).memories
    // A private record would look like a gap to everyone else.
    const records = (await listAll(bus, { scope, kind: 'adr' })).filter(({ privateTo }) => privateTo === undefined)

    const taken = new Set<number>()
    const waiting = (await bySeniority(bus, records)).filter((record) => {
      const number = numberOf(record)
      if (number === undefined || (taken.has(number) && !sourceOf(record))) return true
      taken.add(number)
      return false
    })
    const wishes = new Map<Memory, number>()
    for (const record of waiting) {
      const wish = (await formerNumbersOf(bus, record)).find((number) => !taken.has(number))
      if (wish !== undefined) wishes.set(record, wish)
      if (wish !== undefined) taken.add(wish)
    }

    const counted = Number(counter?.metadata?.last ?? 0)
    let last = Math.max(counted, ...taken)
    const steps = waiting.map((record): Step => {
      const metadata = { ...record.metadata, number: wishes.get(record) ?? ++last }
      return { change: record.id, expectedVersion: record.version, set: { metadata }, rule: RULE }
    })
    if (steps.length === 0 && last === counted) return []
    const count: Step =
      counter?.status === 'active'
        ? { change: counter.id, expectedVersion: counter.version, set: { metadata: { last } }, rule: RULE }
        : { record: { ...draft, metadata: { last } }, expectNew: true, rule: RULE }
    return [count, ...steps]
  })
}

/** Plans and commits some steps, and starts over if another writer changed what they were planned on. */
export async function untilAgreed(bus: Requester, scope: string, plan: () => Promise<Step[]>): Promise<void> {
  for (let round = 1; ; round++) {
    try {
      const steps = await plan()
      if (steps.length > 0) await bus.request('ledger.apply', { tenant: tenantOf(scope), steps })
      return
    } catch (error) {
      if (!(error instanceof CairnError) || error.code !== 'VERSION_CONFLICT' || round === MOST_ROUNDS) throw error
    }
  }
}

/**
 * Puts the records that share a number last, the one that has the best right to it first. The order in which a scope
 * lists them will not do: an edit changes it, and two machines that sync would each renumber the other's without end.
 */
async function bySeniority(bus: Requester, records: Memory[]): Promise<Memory[]> {
  const holders = new Map<number | undefined, number>()
  for (const number of records.map(numberOf)) holders.set(number, (holders.get(number) ?? 0) + 1)
  const rivals = records.filter((record) => numberOf(record) !== undefined && holders.get(numberOf(record)) !== 1)
  const ranks = new Map<Memory, string>()
  for (const record of rivals) {
    const [first = record] = (await bus.request('history', { id: record.id })).items
    // A file's date may be years before it came to the scope.
    ranks.set(record, `${sourceOf(record) ? first.recordedAt : first.at} ${lineageOf(record)} ${record.id}`)
  }
  const rankOf = (record: Memory): string => ranks.get(record) ?? ''
  return records.toSorted((a, b) => Number(rankOf(a) > rankOf(b)) - Number(rankOf(a) < rankOf(b)))
}

/** Those that it had before its metadata was replaced, the latest first, and then the one in its file's name. */
async function formerNumbersOf(bus: Requester, { id, version, metadata }: Memory): Promise<number[]> {
  const { items } = version > 1 ? await bus.request('history', { id }) : { items: [] }
  const held = items.flatMap((item) => [...item.moves.map(({ set }) => set?.metadata), item.metadata])
  const numbers = held.reverse().map((each) => numberOf({ kind: 'adr', metadata: Object(each) }))
  return [...numbers, numberInName(String(metadata?.[VAULT_PATH] ?? ''))].filter((number) => number !== undefined)
}
