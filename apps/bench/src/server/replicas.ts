import { setTimeout } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { type Cairn, openMemory } from '@cairn/sdk'
import type { Part } from '../bench.js'
import { count, note, type Table, verdict } from '../report.js'
import { balancer, cairnServe, embeddingService, ownPostgres, type Running } from './servers.js'
import { type Tenant, Workload } from './workload.js'

const [REPLICAS, CLIENTS, TENANTS, SECONDS] = [3, 64, 1000, 300]
/** So many tenants follow their own events, beside one listener who follows all. */
const FOLLOWERS = 8
const CATCH_UP_MS = 60_000

type Cleanups = (() => Promise<unknown>)[]
/** By tenant, the sequence numbers in the order that they came. */
type Heard = Map<string, number[]>

/** Replicas under load, while one is killed and Postgres crashes. It starts a Postgres server of its own. */
export const replicas: Part = async function* ({ sized }) {
  const cleanups: Cleanups = []
  try {
    yield await trial(sized(TENANTS), sized(SECONDS), cleanups)
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup()
  }
}

async function trial(tenantCount: number, seconds: number, cleanups: Cleanups): Promise<Table> {
  async function kept<Server extends Running>(starting: Promise<Server>): Promise<Server> {
    const server = await starting
    cleanups.push(server.stop)
    return server
  }
  const postgres = await kept(ownPostgres())
  const embedder = { provider: 'openai' as const, model: 'stand-in', baseUrl: (await kept(embeddingService())).url }
  const owner = await openMemory({ url: postgres.url, embedder, worker: false })
  cleanups.push(owner.close)
  const tenants: Tenant[] = []
  for (let n = 0; n < tenantCount; n++) {
    const scope = `tenant-${n}`
    tenants.push({ scope, key: (await owner.createKey({ scope, role: 'writer' })).key, written: new Map() })
  }
  const replica = (): Promise<Running> => kept(cairnServe(postgres.url, JSON.stringify(embedder)))
  const targets = await Promise.all(Array.from({ length: REPLICAS }, replica))
  const { url } = await kept(balancer(targets))

  // The first to connect is on the replica that will be killed.
  const everything = await follow(url, (await owner.createKey({ scope: '**', role: 'reader' })).key, cleanups)
  const followers = await Promise.all(
    tenants.slice(0, FOLLOWERS).map(async ({ scope, key }) => ({ scope, heard: await follow(url, key, cleanups) })),
  )

  const workload = new Workload(tenants)
  const over = AbortSignal.timeout(seconds * 1000)
  const at = (share: number): Promise<void> => setTimeout(share * seconds * 1000)
  note(`Serving for ${seconds} s`)
  await Promise.all([
    ...Array.from({ length: CLIENTS }, () => workload.run(url, over)),
    at(0.3).then(() => targets[0]?.stop()),
    at(0.5).then(async () => targets.splice(0, 1, await replica())),
    at(0.7).then(postgres.crashAndRecover),
  ])

  note('Checking')
  const heads = new Map((await owner.heads()).items.map(({ tenant, seq }) => [tenant, seq]))
  const misheard = (): number =>
    tenants.filter(({ scope }) => !isWhole(everything.get(scope), heads.get(scope))).length +
    followers.filter(({ scope, heard }) => !isWhole(heard.get(scope), heads.get(scope))).length
  for (const deadline = Date.now() + CATCH_UP_MS; misheard() > 0 && Date.now() < deadline; ) await setTimeout(500)
  const overheard = followers.flatMap(({ scope, heard }) => [...heard.keys()].filter((tenant) => tenant !== scope))
  const { lost, doubled } = await compare(owner, tenants)
  const { queued, failed } = await owner.settle()
  const { memories, embedders } = await owner.stats()
  const { tally, unexpected } = workload

  const counted = (what: string, value: number): string[] => [what, count(value), '']
  const none = (what: string, value: number): string[] => [what, count(value), verdict('0', value === 0)]
  return {
    title: `${REPLICAS} replicas, ${CLIENTS} clients and ${count(tenantCount)} tenants for ${seconds} s, with a replica killed and Postgres crashed`,
    columns: ['Measure', 'Count', 'Aim'],
    rows: [
      counted('Tenants that wrote', heads.size),
      counted('Writes acknowledged', sum(tenants.map(({ written }) => written.size))),
      none('Writes lost', lost),
      none('Writes stored twice', doubled),
      counted('Recalls', tally.reads),
      none('Recalls that missed the write before them', tally.stale),
      counted("Tries at another tenant's data", tally.trespasses),
      none('Memories or events shown to another tenant', tally.leaks + overheard.length),
      counted('Entries heard by the listener to all', sum([...everything.values()].map(({ length }) => length))),
      none('Chains heard with a gap, a repeat or out of order', misheard()),
      none(
        'Jobs left, and memories without a vector',
        queued + failed + Math.abs(memories - (embedders[0]?.embedded ?? 0)),
      ),
      none('Problems that `verify` found', (await owner.verify()).problems.length),
      counted("Calls repeated after the SDK's own tries", tally.repeated),
      none(['Other failures', ...unexpected.keys()].join(', '), sum([...unexpected.values()])),
    ],
  }
}

async function follow(url: string, apiKey: string, cleanups: Cleanups): Promise<Heard> {
  const heard: Heard = new Map()
  // The outages are meant, and what they cost shows in what is heard.
  const memory = await openMemory({ url, apiKey, onError() {} })
  cleanups.push(memory.close)
  memory.on('stored', ({ tenant, entries }) =>
    heard.set(tenant, [...(heard.get(tenant) ?? []), ...entries.map(({ seq }) => seq)]),
  )
  // A request waits for the stream to begin.
  await memory.whoami()
  return heard
}

function isWhole(heard: number[] = [], head = 0): boolean {
  return isDeepStrictEqual(
    heard,
    Array.from({ length: head }, (_, n) => n + 1),
  )
}

/** What the database holds, against what it acknowledged. */
async function compare(owner: Cairn, tenants: Tenant[]): Promise<{ lost: number; doubled: number }> {
  let [lost, doubled] = [0, 0]
  for (const { scope, written } of tenants) {
    const { items } = await owner.list({ scope, kind: 'turn', limit: 10_000 })
    const held = new Map(items.map(({ text, id }) => [text, id]))
    lost += [...written].filter(([text, id]) => held.get(text) !== id).length
    doubled += items.length - held.size
  }
  return { lost, doubled }
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0)
}
