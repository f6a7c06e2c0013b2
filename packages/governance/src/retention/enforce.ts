import {
  type Call,
  type Due,
  type ErasureReceipt,
  type Memory,
  type Output,
  type Parsed,
  type RetentionRule,
  shownTo,
} from '@cairn/core/internal'
import { changeAsRead } from '../change.js'
import { markPersonalData } from '../personal-data/marks.js'
import { type Region, regionsOf } from '../regions.js'
import { type Verdict, verdictOn } from './verdict.js'

export const ENFORCED = { name: 'retention', key: 'enforced' }

interface Run {
  call: Call
  now: string
  dryRun: boolean
  /** In place of each scope's own. */
  retention?: RetentionRule[]
  /** By id, for what one rule trashes the cascade of another may erase. */
  done: Map<string, Due>
  receipts: ErasureReceipt[]
}

type Judged = Verdict & { memory: Memory }

export async function simulate(input: Parsed<'simulate'>, call: Call): Promise<Output<'simulate'>> {
  const { scope, now = new Date().toISOString(), retention, limit } = input
  const run: Run = { call, now, retention, dryRun: true, done: new Map(), receipts: [] }
  for await (const region of regionsOf(call, scope)) await applyIn(region, run)
  return summaryOf(run, limit)
}

export async function enforce({ scope, limit }: Parsed<'enforce'>, call: Call): Promise<Output<'enforce'>> {
  const run: Run = { call, now: new Date().toISOString(), dryRun: false, done: new Map(), receipts: [] }
  const failures: unknown[] = []
  for await (const region of regionsOf(call, scope)) {
    // One tenant's trouble must not keep the others' data past its time.
    await enforceIn(region, run).catch((error: unknown) => failures.push(error))
  }
  if (failures.length > 0) throw failures[0]
  return { ...summaryOf(run, limit), receipts: run.receipts }
}

async function enforceIn(region: Region, run: Run): Promise<void> {
  const { call, now } = run
  await applyIn(region, run)
  if (region.some(({ personalData }) => personalData !== 'off')) await markPersonalData(call, region)
  if (region.selector === `${region.tenant}/**`)
    await call.request('store.mark', { ...ENFORCED, chain: region.chain, value: now })
}

async function applyIn(region: Region, run: Run): Promise<void> {
  const { call, now, retention } = run
  const hasRules = retention ? retention.length > 0 : region.some((settings) => settings.retention.length > 0)
  for await (const page of await call.request('store.scan', { scope: region.selector, perishable: !hasRules })) {
    const judged = page.flatMap((found): Judged | [] => {
      const policy = { ...region.settingsOf(found.memory.scope), ...(retention && { retention }) }
      const verdict = run.done.has(found.memory.id) ? undefined : verdictOn(found, policy, now)
      return verdict ? { ...verdict, memory: found.memory } : []
    })
    for (const each of judged.filter(({ held }) => held)) note(run, each)
    const free = judged.filter(({ held }) => !held)
    await erase(
      region,
      run,
      free.filter(({ action }) => action === 'erase'),
    )
    const left = free.filter(({ action, memory }) => action !== 'erase' && !run.done.has(memory.id))
    await Promise.all(left.map((each) => setAside(run, each)))
  }
}

async function erase({ tenant }: Region, run: Run, judged: Judged[]): Promise<void> {
  const { call, now, dryRun } = run
  for (let rest = judged; rest[0]; ) {
    const { rule, reach = 'self' } = rest[0]
    const isAlike = (each: Judged): boolean => each.rule === rule && (each.reach ?? 'self') === reach
    const alike = rest.filter(isAlike)
    rest = rest.filter((each) => !isAlike(each))

    const memories = alike.map(({ memory }) => memory)
    const { items, held, receipt } = await call.request('ledger.erase', { tenant, memories, reach, rule, dryRun, now })
    for (const each of alike) if (held.includes(each.memory.id)) note(run, { ...each, held: true })
    for (const { why: _, ...item } of items) run.done.set(item.id, { ...item, action: 'erase', rule })
    if (receipt) run.receipts.push(receipt)
  }
}

async function setAside(run: Run, judged: Judged): Promise<void> {
  const { memory, action, rule } = judged
  const status = action === 'trash' ? 'trashed' : 'archived'
  if (run.dryRun || (await changeAsRead(run.call, memory, { status, rule }))) note(run, judged)
}

function note({ done }: Run, { memory: { id, scope, kind }, action, rule, held }: Judged): void {
  done.set(id, { id, scope, kind, action, rule, ...(held && { held }) })
}

function summaryOf({ done, call }: Run, limit: number): Output<'simulate'> {
  const all = [...done.values()]
  const count = (action: Due['action']): number => all.filter((due) => due.action === action && !due.held).length
  return {
    archived: count('archive'),
    trashed: count('trash'),
    erased: count('erase'),
    held: all.filter(({ held }) => held).length,
    items: shownTo(call.context.principal, all).slice(0, limit),
  }
}
