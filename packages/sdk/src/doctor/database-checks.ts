import type { Output } from '@cairn/core'
import type { Cairn } from '../open-memory.js'
import { type Finding, fine } from './check.js'

const HOUR_MS = 3_600_000
const STUCK_HOURS = 1
const OLD_BACKUP_HOURS = 7 * 24
const OLD_CHECKPOINT_HOURS = 24

export async function database(memory: Cairn): Promise<Finding> {
  const { postgres, fsync } = await memory.diagnostics()
  if (fsync) return fine(`Postgres ${postgres}, migrated.`)
  const hint = "Set fsync = on in the server's configuration."
  return {
    status: 'problem',
    message: `Postgres ${postgres} runs with fsync off, so a power cut can lose writes.`,
    hint,
  }
}

export async function pgvector(memory: Cairn): Promise<Finding> {
  return fine(`Version ${(await memory.diagnostics()).pgvector}.`)
}

export async function encryption(memory: Cairn, hasKey: boolean): Promise<Finding> {
  const { encrypted, masterKeys, tenants, unfinished } = await memory.encryption()
  const hint = 'Run `cairn encrypt`.'
  if (!encrypted && !hasKey) return fine('Off.')
  if (!encrypted)
    return { status: 'warning', message: 'A master key is given, but the database is in the clear.', hint }
  if (unfinished === 0) return fine(`On, under the master key ${masterKeys[0]}.`)
  const message = `${unfinished} of ${tenants} tenants are partly in the clear, or under an old key.`
  return { status: 'warning', message, hint, fix: () => memory.encrypt() }
}

/** Asks as a recall does, which downloads the local model if it is not here yet. */
export async function model(memory: Cairn): Promise<Finding> {
  const { embedder, unavailable } = await memory.diagnostics({ tryModel: true })
  if (!embedder) return fine('None is configured, so recall is by keyword.')
  return unavailable ? { status: 'warning', ...unavailable } : fine(`${embedder} answers.`)
}

export async function jobs(memory: Cairn): Promise<Finding> {
  const { failed, waitingSince } = await memory.diagnostics()
  const fix = (): Promise<unknown> => memory.settle()
  if (failed[0]) {
    const message = `A job failed ${failed[0].tries} times with ${failed[0].code}. Its memories are found by keyword only.`
    return {
      status: 'problem',
      message,
      hint: '`cairn diagnostics` lists such jobs, and `cairn settle` tries them again.',
      fix,
    }
  }
  if (!waitingSince || hoursSince(waitingSince) < STUCK_HOURS) return fine('None has failed or is stuck.')
  const hint = 'Run `cairn settle` or `cairn worker` with their embedder. `cairn reembed` drops one that is not in use.'
  return { status: 'warning', message: `Jobs have been waiting for ${age(waitingSince)}.`, hint, fix }
}

/** Never fixed unasked: rebuilding would remove the evidence of what was changed. */
export function chain({ problems, entries }: Output<'verify'>): Finding {
  const [first] = problems
  if (!first) return fine(`Every entry verifies (${entries} in all).`)
  const hint = 'Keep a copy and read `cairn verify`. `cairn rebuild` repairs what is served; else restore a backup.'
  return { status: 'problem', message: `${first.code}: ${first.message}`, hint }
}

/** `verified` is asked again after a fix. */
export function checkpoint(memory: Cairn, verified: Output<'verify'>, refresh: () => Promise<unknown>): Finding {
  const { ok, entries, signed, checkpointedAt } = verified
  const last = checkpointedAt ? `The last is ${age(checkpointedAt)} old` : 'There is none'
  if (!ok)
    return { status: 'warning', message: `${last}.`, hint: 'See to the chain first: a broken one is not signed.' }
  if (signed === entries) return fine(`${last}, and no entry is newer.`)
  const message = `${last}, and ${signed} of ${entries} entries are signed.`
  if (checkpointedAt && hoursSince(checkpointedAt) < OLD_CHECKPOINT_HOURS) return fine(message)
  return { status: 'warning', message, hint: 'Run `cairn checkpoint`.', fix: () => memory.checkpoint().then(refresh) }
}

export async function backup(memory: Cairn, { ok, entries }: Output<'verify'>): Promise<Finding> {
  const last = (await memory.backups()).items.find(({ kind }) => kind !== 'safety')
  const message = last ? `The last is ${age(last.createdAt)} old: ${last.path}` : 'There is none.'
  if (last ? hoursSince(last.createdAt) < OLD_BACKUP_HOURS : entries === 0) return fine(message)
  const hint = 'Run `cairn backup`, or set CAIRN_BACKUP_HOURS=24 to have one taken daily.'
  // A backup of a broken database would become the one that `restore --latest` takes.
  return { status: 'warning', message, hint, fix: ok ? () => memory.backup() : undefined }
}

function hoursSince(time: string): number {
  return (Date.now() - Date.parse(time)) / HOUR_MS
}

function age(time: string): string {
  const hours = hoursSince(time)
  if (hours < 2) return `${Math.max(0, Math.round(hours * 60))} min`
  return hours < 48 ? `${Math.round(hours)} hours` : `${Math.round(hours / 24)} days`
}
