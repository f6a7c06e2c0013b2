import { setImmediate } from 'node:timers/promises'
import type { DataSet } from '../data/histories.js'
import type { Asked, Searcher, System } from './system.js'

const CONTEXT_TOKENS = 2000

/** For one question, the share of its evidence that each measure found. */
export interface Outcome<Measure extends string> {
  category: string
  heldOut: boolean
  shares: Record<Measure, number>
}

/** Asks one question, and returns the turns found under each measure. */
export type Probe<Measure extends string> = (searcher: Searcher, asked: Asked) => Promise<Record<Measure, string[]>>

export const atTen: Probe<'at10'> = async (searcher, asked) => ({ at10: await first(searcher, asked, 10) })

export type Measure = 'at5' | 'at10' | 'at20' | 'context' | 'whole'

/** Each limit is a call of its own, since a system may rank differently when asked for more. */
export const everyMeasure: Probe<Measure> = async (searcher, asked) => {
  const packed = await searcher.context(asked, CONTEXT_TOKENS)
  return {
    at5: await first(searcher, asked, 5),
    at10: await first(searcher, asked, 10),
    at20: await first(searcher, asked, 20),
    context: packed.map(({ id }) => id),
    whole: packed.filter(({ whole }) => whole).map(({ id }) => id),
  }
}

export async function evaluate<M extends string>(set: DataSet, system: System, probe: Probe<M>): Promise<Outcome<M>[]> {
  const outcomes: Outcome<M>[] = []
  for (const history of set.histories) {
    const searcher = await system({ ...history, questions: [] })
    for (const { question, askedAt, evidence, category } of history.questions) {
      // The baselines never leave the thread, and Ctrl-C must be heard.
      await setImmediate()
      const wanted = [...new Set(evidence)]
      const found = Object.entries<string[]>(await probe(searcher, { question, askedAt }))
      const shares = found.map(([name, ids]) => [name, wanted.filter((id) => ids.includes(id)).length / wanted.length])
      outcomes.push({ category, heldOut: history.heldOut, shares: Object.fromEntries(shares) })
    }
  }
  return outcomes
}

/** The mean over questions. */
export function mean<M extends string>(outcomes: Outcome<M>[], measure: M): number {
  return outcomes.reduce((sum, { shares }) => sum + shares[measure], 0) / outcomes.length
}

export function split<M extends string>(outcomes: Outcome<M>[]): [tuned: Outcome<M>[], heldOut: Outcome<M>[]] {
  return [outcomes.filter(({ heldOut }) => !heldOut), outcomes.filter(({ heldOut }) => heldOut)]
}

async function first(searcher: Searcher, asked: Asked, limit: number): Promise<string[]> {
  return (await searcher.recall(asked, limit)).slice(0, limit)
}
