import { type Bus, CairnError, type Handler, type RequestName } from '@cairn/core'
import { dropExpiredCounts } from './access/admit.js'
import { handleAccess } from './access/handle-access.js'
import { audit } from './audit/audit.js'
import { strays } from './audit/surplus.js'
import { extras } from './backup/extras.js'
import { replace } from './backup/replace.js'
import { commit } from './chain/commit.js'
import { entriesAbout, lineageEntries, listEntries } from './chain/entries.js'
import { lookup } from './chain/lookup.js'
import { trimReceipts } from './chain/receipts.js'
import { listHeads, lockTenant } from './chain/tenants.js'
import { fingerprint } from './database/codec.js'
import { explain } from './database/errors.js'
import type { Db } from './database/tables.js'
import { backupPassphrases, encrypt, encryptionStatus, rekey, resume } from './encryption/manage.js'
import type { MasterKeys } from './encryption/master-keys.js'
import { withFreshKeys } from './encryption/reading.js'
import { lockedChain } from './erasure/locked-chain.js'
import { scan } from './erasure/scan.js'
import { entriesOfType, erasureOf, surroundings } from './erasure/trace.js'
import { adjacent } from './graph/adjacent.js'
import { entities, nodes } from './graph/nodes.js'
import { enqueue } from './jobs/requests.js'
import { drainRequests } from './jobs/run-requests.js'
import { dropExpiredMarks, mark, marks, tally } from './operational/marks.js'
import { recordFeedback, usageOf } from './operational/usage.js'
import { dropStrays, rebuild } from './projection/rebuild.js'
import { changes } from './read/changes.js'
import { diagnostics } from './read/diagnostics.js'
import { disputed } from './read/disputed.js'
import { erasuresAmong } from './read/erasures.js'
import { evidenceAfter } from './read/evidence.js'
import { growth } from './read/growth.js'
import { listScopes } from './read/list-scopes.js'
import { countMemories, getMemory, latestMemories, listMemories } from './read/memories.js'
import { referrers } from './read/referrers.js'
import { settingsAt } from './read/scopes.js'
import { seen } from './read/sight.js'
import { jobsFor, stats } from './read/stats.js'
import { conversations, praised } from './read/upkeep.js'
import { frequencies, load } from './search/load.js'
import { search } from './search/search.js'
import { survey } from './search/survey.js'
import type { Database } from './store.js'
import { drain } from './vectors/run-jobs.js'
import { ensureSpace, keepOnly, type Space } from './vectors/spaces.js'

/** These use up what they are given, so they cannot be made again when a change of keys overtakes them. */
const runsOnce = new Set<RequestName>(['store.audit', 'store.replace', 'store.exclusive'])

export function handleRequests(bus: Bus, database: Database, closing: AbortSignal, masterKeys: MasterKeys): void {
  const { db } = database

  function handle<Name extends RequestName>(name: Name, handler: Handler<Name>): void {
    bus.handle(name, async (input, call) => {
      try {
        closing.throwIfAborted()
        return await (runsOnce.has(name) ? handler(input, call) : withFreshKeys(db, () => handler(input, call)))
      } catch (error) {
        if (!closing.aborted) throw explain(error, database.label)
        throw new CairnError('CLOSED', 'The database has been closed.', 'Open it again.', { cause: error })
      }
    })
  }

  async function* explained<Item>(items: AsyncIterable<Item>): AsyncIterable<Item> {
    try {
      yield* items
    } catch (error) {
      throw explain(error, database.label)
    }
  }

  /** The space of this bus's embedder, if it has one. */
  async function ownSpace(): Promise<Space | undefined> {
    const { embedder } = await bus.request('llm.models', {})
    return embedder === undefined ? undefined : ensureSpace(db, embedder)
  }

  let recordedOwnSpace: Promise<unknown> | undefined
  async function write<Result>(work: (trx: Db) => Promise<Result>): Promise<Result> {
    // A write does not depend on its embedder: a space made later is filled then.
    recordedOwnSpace ??= ownSpace().catch(() => {
      recordedOwnSpace = undefined
    })
    await recordedOwnSpace
    const result = await db.transaction().execute(work)
    database.written()
    database.queued()
    return result
  }

  handle('store.lookup', async (query, { context }) => {
    const found = await lookup(db, query)
    return { ...found, memories: await seen(db, context.sight, found.memories) }
  })
  handle('store.commit', (batch, call) => write((trx) => commit(trx, batch, call)))
  handle('store.exclusive', ({ tenant, work }, call) =>
    write(async (trx) => {
      await lockTenant(trx, 'name', tenant)
      await work(lockedChain(trx, call))
      return undefined
    }),
  )
  handle('store.entries', (query) => listEntries(db, query))
  handle('store.entriesAbout', ({ chain, ids }) => entriesAbout(db, chain, ids))
  handle('store.lineage', ({ id }, { context }) => lineageEntries(db, id, context.sight))
  handle('store.settings', ({ scope }) => settingsAt(db, scope))
  handle('store.referrers', async (query, { context }) => seen(db, context.sight, await referrers(db, query)))
  handle('store.evidence', (query, { context }) => evidenceAfter(db, query, context.sight))
  handle('store.disputed', (query) => disputed(db, query))
  handle('store.fingerprint', ({ chain, identities }) => identities.map((identity) => fingerprint(chain, identity)))

  bus.on('stored', (event) => database.cache.dropErased(event))
  handle('store.surroundings', (query) => surroundings(db, query))
  handle('store.entriesOfType', (query) => entriesOfType(db, query))
  handle('store.erasureOf', ({ id }) => erasureOf(db, id))
  handle('store.scan', (query) => explained(scan(db, query)))
  handle('store.scrub', async ({ dryRun }) => {
    if (!database.scrub) {
      const hint =
        "Erase without scrub, then have the server's administrator follow docs/erasure.md. Nothing was changed."
      throw new CairnError('INVALID_INPUT', "Cairn cannot rewrite a Postgres server's files.", hint)
    }
    if (!dryRun) await database.scrub()
    return undefined
  })

  handle('store.enqueue', ({ jobs }) => write((trx) => enqueue(trx, jobs)))
  handle('store.tally', (input) => tally(db, input).finally(database.written))
  handle('store.mark', (input) => mark(db, input).finally(database.written))
  handle('store.marks', (query) => marks(db, query))
  handle('store.sweep', () => dropExpiredCounts(db).then(() => dropExpiredMarks(db)))
  handle('store.trimReceipts', () => trimReceipts(db).finally(database.written))
  handleAccess(handle, database)

  handle('store.nodes', (query, { context }) => nodes(db, query, context.sight))
  handle('store.entities', (query, { context }) => entities(db, query, context.sight))
  handle('store.adjacent', (hop, { context }) => adjacent(db, hop, context.sight))
  handle('store.countMemories', (query, { context }) => countMemories(db, query, context.sight))
  handle('store.changes', (query, { context }) => changes(db, query, context.sight))
  handle('store.praised', (query, { context }) => praised(db, query, context.sight))
  handle('store.conversations', (query, { context }) => conversations(db, query, context.sight))

  bus.on('served', (event) => database.uses.count(event))
  handle('store.usage', (query) => usageOf(database, query))
  handle('feedback', (input, call) => recordFeedback(database, input, call))

  handle('store.audit', (input) => audit(db, input))
  handle('store.strays', () => strays(db))
  handle('store.rebuild', ({ chain }, call) => write((trx) => (chain ? rebuild(trx, chain, call) : dropStrays(trx))))
  handle('store.replace', (input, call) => write((trx) => replace(trx, input, call)))
  handle('store.extras', async ({ heads }) => {
    await database.uses.flush()
    // A full disk is when a backup is most wanted. The records go on waiting.
    await database.log.flush().catch(() => {})
    return explained(extras(db, heads))
  })

  handle('store.survey', (input, call) => survey(database, input, call, (event) => bus.emit('indexed', event)))
  handle('store.search', (query) => search(db, query))
  handle('store.frequencies', (query) => frequencies(db, query))
  handle('store.load', (query) => load(db, query))
  handle('store.latest', (query, { context }) => latestMemories(db, query, context.sight))

  handle('get', ({ id }, { context }) => getMemory(db, id, context.sight))
  handle('list', (input, { context }) => listMemories(db, input, context.sight))
  handle('scopes', async ({ scope }, { context }) => ({ items: await listScopes(db, scope, context.sight) }))
  handle('erasures', (input) => erasuresAmong(db, input))
  handle('growth', (input, { context }) => growth(db, input, context.sight))
  handle('stats', ({ scope }, call) => stats(db, scope, call))
  handle('diagnostics', (input, call) => diagnostics(db, input, call))
  handle('events', (input, { context }) => database.feed.events(input, context))
  handle('heads', async ({ tenant }) => ({ items: await listHeads(db, tenant) }))

  handle('encryption', () => encryptionStatus(db))
  handle('encrypt', (_, call) => encrypt(database, masterKeys, call))
  handle('rekey', (input, call) => rekey(database, masterKeys, input, call))
  handle('store.resumeEncrypting', (_, call) => resume(database, call))
  handle('store.passphrases', () => backupPassphrases(db, masterKeys))

  handle('settle', async (_, { context }) => {
    const { signal } = context
    await drainRequests(database, bus, signal)
    const space = await ownSpace()
    if (space) await drain({ database, bus, space, signal })
    return jobsFor(db, context)
  })
  handle('reembed', async () => {
    const space = await ownSpace()
    if (!space) throw new CairnError('INVALID_CONFIG', 'No embedder is configured.', 'Name the one to change to.')
    const dropped = await keepOnly(db, space)
    database.queued()
    return { embedder: space.embedder, dropped }
  })
}
