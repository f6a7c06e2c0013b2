import type { Output } from '@cairn/core'
import type { View } from '../terminal/show.js'
import { count, fields, table, when } from './layout.js'

export const scopes: View<Output<'scopes'>> = ({ items }, page) => {
  if (items.length === 0) return 'No scope holds a memory yet.'
  const rows = items.map(({ scope, active, total, updatedAt }) => [scope, active, total, when(updatedAt)])
  return table(['scope', 'active', 'total', 'updated'], rows, page)
}

export const stats: View<Output<'stats'>> = ({ memories, byKind, byStatus, embedders, jobs, ...totals }, page) => {
  const tally = (counts: Record<string, number>) => Object.entries(counts).map(([name, n]) => `${n} ${name}`)
  const vectors = embedders.map(({ id, embedded, pending }) => `${embedded} embedded and ${pending} pending (${id})`)
  const work = tally(jobs)
  const kinds = tally(byKind).join(', ')
  const statuses = tally(byStatus).join(', ')
  return fields({ memories, kinds, statuses, ...totals, vectors: vectors.join('; ') || 'none', jobs: work }, page)
}

export const growth: View<Output<'growth'>> = ({ items }, page) => {
  const rows = items.filter(({ added }) => added > 0).map(({ day, added, total }) => [day, added, total])
  return rows.length > 0 ? table(['day', 'added', 'total'], rows, page) : 'No active memory is from those days.'
}

export const heads: View<Output<'heads'>> = ({ items }, page) => {
  if (items.length === 0) return 'No chain has an entry yet.'
  const rows = items.map(({ tenant, chain, seq, hash }) => [tenant, chain, seq, hash])
  return table(['tenant', 'chain', 'entry', 'hash'], rows, page)
}

export const entries: View<Output<'entries'>> = ({ items }, page) => {
  if (items.length === 0) return 'No entries.'
  const rows = items.map(({ seq, at, type, memory, hash }) => [seq, when(at), type, memory ?? '', hash.slice(0, 16)])
  return table(['entry', 'at', 'type', 'memory', 'hash'], rows, page)
}

export const events: View<Output<'events'>> = ({ items, cursor }, page) => {
  const rows = items.flatMap(({ tenant, entries }) =>
    entries.map(({ seq, type, memory, scope }) => [scope ?? tenant, seq, type, memory ?? '']),
  )
  page.note(`Go on with --cursor ${cursor}`)
  return rows.length > 0 ? table(['scope', 'entry', 'type', 'memory'], rows, page) : 'Nothing new.'
}

export const settle: View<Output<'settle'>> = ({ queued, failed }) => {
  const left = [
    queued > 0 && `${count(queued, 'job')} left waiting for a model that is not to be had here.`,
    failed > 0 && `${count(failed, 'job')} failed every try.`,
  ]
  return left.filter(Boolean).join('\n') || 'All background work is done.'
}

export const reembed: View<Output<'reembed'>> = ({ embedder, dropped }) =>
  `The database's embedder is ${embedder}.${dropped.length > 0 ? ` Dropped the vectors of ${dropped.join(', ')}.` : ''}`

export const diagnostics: View<Output<'diagnostics'>> = ({ failed, unavailable, ...facts }, page) => {
  if (unavailable) page.note(`${unavailable.message} ${unavailable.hint}`)
  const rows = failed.map(({ id, code, tries, memories }) => [id, code, tries, memories.length, String(memories[0])])
  const jobs = rows.length > 0 ? [table(['failed job', 'code', 'tries', 'memories', 'the first'], rows, page)] : []
  return [fields(facts, page), ...jobs].join('\n\n')
}
