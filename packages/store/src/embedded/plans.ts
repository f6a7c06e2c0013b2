import type pg from 'pg'
import { SAME_PLAN } from '../database/sql.js'

const MOST_PLANS = 64

/** Runs queries on one connection, and keeps the plans of those that allow it: in WebAssembly, planning is slow. */
export function keepingPlans(client: pg.Client): (text: string, values: unknown[]) => Promise<unknown> {
  const names = new Map<string, string>()
  let stale = false

  return async (text, values) => {
    // A plan that was made for a small table would go on scanning it as it grew.
    if (text === 'commit') stale = true
    if (!text.includes(SAME_PLAN)) return client.query(text, values)
    if (!names.has(text) && names.size < MOST_PLANS) names.set(text, `plan${names.size}`)
    if (stale) await client.query('discard plans')
    stale = false
    return client.query({ name: names.get(text), text, values })
  }
}
