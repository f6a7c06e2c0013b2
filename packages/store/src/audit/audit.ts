import type { Entry, Input, Problem, Tenant } from '@cairn/core/internal'
import { entriesAbout } from '../chain/entries.js'
import type { Db } from '../database/tables.js'
import { fold } from '../projection/fold.js'
import { compareErased, compareLinks, compareMemories, comparePast } from './compare.js'
import { MAX_PROBLEMS, surplus } from './surplus.js'

/**
 * Compares a tenant's projections with its ledger, a page at a time, while writers carry on. No snapshot is held for
 * longer than a page, since the embedded database has one connection.
 */
export async function audit(db: Db, { tenant, pages }: Input<'store.audit'>): Promise<Problem[]> {
  const problems = new Map<unknown, Problem>()
  const note = (found: Problem[]): void => {
    for (const problem of found) {
      const subject = problem.id ?? problem.message
      if (problems.size < MAX_PROBLEMS && !problems.has(subject)) problems.set(subject, problem)
    }
  }
  const lastSlots = new Map<number | null, number>()
  for await (const page of pages) {
    const { doubtful, misplaced } = await screen(db, tenant, page, lastSlots)
    note(misplaced)
    if (doubtful.length > 0) note(await inSnapshot(db, tenant, (trx) => examine(trx, tenant, doubtful)))
  }
  note(await inSnapshot(db, tenant, (trx) => surplus(trx, tenant)))
  return [...problems.values()]
}

/** Most memories are still just as they were recorded, which one query settles. The rest need a closer look. */
async function screen(
  db: Db,
  { name, chain }: Tenant,
  page: Entry[],
  lastSlots: Map<number | null, number>,
): Promise<{ doubtful: string[]; misplaced: Problem[] }> {
  const recorded = page.filter(({ type }) => type === 'recorded')
  const versions = [...fold(recorded, new Map()).after.values()].filter((version) => version !== undefined)
  const doubtful = new Set(page.flatMap(({ type, memory }) => (type === 'recorded' ? [] : (memory ?? []))))
  for (const id of await compareLinks(db, chain, versions)) doubtful.add(id)
  const misplaced: Problem[] = []
  for (const { id, same, scope, slot } of await compareMemories(db, chain, versions)) {
    if (!same || slot === null) doubtful.add(id)
    // Slots are given out in order. Two that were swapped would serve each for the other's words.
    else if (slot <= (lastSlots.get(scope) ?? -1)) {
      misplaced.push({
        tenant: name,
        id,
        code: 'MEMORY_ALTERED',
        message: `Memory ${id} is out of place in its scope.`,
      })
    } else lastSlots.set(scope, slot)
  }
  return { doubtful: [...doubtful], misplaced }
}

/** Folds all the entries of some memories, and compares every row that they have. */
async function examine(trx: Db, { name, chain }: Tenant, ids: string[]): Promise<Problem[]> {
  const folded = fold(await entriesAbout(trx, chain, ids), new Map())
  const problem = (id: string, code: string, what: string): Problem => {
    const seq = folded.after.get(id)?.born
    return { tenant: name, code, id, ...(seq && { seq }), message: `Memory ${id} ${what}.` }
  }
  const live = [...folded.after.values()].filter((version) => version !== undefined)
  const differing = (await compareMemories(trx, chain, live)).filter(({ same }) => !same)
  return [
    ...differing.map(({ id, slot }) =>
      slot === null
        ? problem(id, 'MEMORY_MISSING', 'is in the ledger, but is not served')
        : problem(id, 'MEMORY_ALTERED', 'is not served as the ledger has it'),
    ),
    ...(await comparePast(trx, chain, folded)).map((id) =>
      problem(id, 'MEMORY_ALTERED', 'has earlier states that do not agree with the ledger'),
    ),
    ...(await compareLinks(trx, chain, live)).map((id) =>
      problem(id, 'MEMORY_ALTERED', 'has links that do not agree with the ledger'),
    ),
    ...(await compareErased(trx, chain, folded.erased)).map((id) =>
      problem(id, 'ERASURE_UNDONE', 'was erased, but is served or could be imported again'),
    ),
  ].sort((a, b) => (a.seq ?? Infinity) - (b.seq ?? Infinity) || 0)
}

/** A snapshot may hold entries that are yet to be checked. If one is nonsense, the chain's own check will name it. */
async function inSnapshot(db: Db, { name }: Tenant, look: (trx: Db) => Promise<Problem[]>): Promise<Problem[]> {
  try {
    return await db.transaction().setIsolationLevel('repeatable read').execute(look)
  } catch (error) {
    const { code } = error as { code?: string }
    const isNonsense = error instanceof SyntaxError || error instanceof TypeError || /^22/.test(code ?? '')
    if (!isNonsense) throw error
    return [{ tenant: name, code: 'BODY_UNREADABLE', message: 'An entry holds something that is not a change.' }]
  }
}
