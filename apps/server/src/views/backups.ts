import type { Output } from '@cairn/core'
import type { View } from '../terminal/show.js'
import { count, table, when } from './layout.js'
import { entryCount, problemLines } from './proof.js'

const size = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`

const contents = ({ tenants, entries }: { tenants: number; entries: number }): string =>
  `${entryCount(entries)} of ${count(tenants, 'tenant')}`

export const backup: View<Output<'backup'>> = (written, page) =>
  `${page.green('Backed up')} ${contents(written)} to ${written.path} (${size(written.bytes)}${written.encrypted ? ', encrypted' : ''}).`

export const backups: View<Output<'backups'>> = ({ items }, page) => {
  if (items.length === 0) return 'There is no backup yet. cairn backup takes one.'
  const rows = items.map(({ createdAt, kind, bytes, path }) => [when(createdAt), kind, size(bytes), path])
  return table(['taken', 'kind', 'size', 'file'], rows, page)
}

export const restore: View<Output<'restore'>> = ({ restored, replaces, safetyBackup, erasedAgain, ...from }, page) => {
  const what = `${contents(from)}, as of ${when(from.createdAt)}, from ${from.path}`
  if (!restored) return `The backup is sound. It would put ${what} in place of ${contents(replaces)}.`
  if (erasedAgain) {
    page.note(`${count(erasedAgain, 'memory', 'memories')} of the backup had been erased since, and stayed so.`)
    page.note("That text has passed through the database's files again. In a folder, `cairn scrub` clears them.")
  }
  const saved = safetyBackup ? `\nWhat was there (${contents(replaces)}) is in ${safetyBackup}` : ''
  return `${page.green('Restored')} ${what}${saved}`
}

export const drill: View<Output<'drill'>> = ({ ok, problems, path, memories, ...held }, page) =>
  ok
    ? `${path} ${page.green('restores and verifies')}: ${contents(held)}, ${count(memories, 'memory', 'memories')}.`
    : [`${path} restores, but ${page.red('does not verify')}:`, ...problemLines(problems)].join('\n')
