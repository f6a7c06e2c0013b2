import { join, resolve } from 'node:path'
import { CairnError } from '@cairn/core/internal/errors'
import { dataFolder, type Location } from './location.js'
import { type EncryptionOptions, masterKeyOf } from './master-key.js'
import { checkPostable, type WebhookOptions, webhookOf } from './webhook.js'

export interface CheckpointOptions {
  /** For the signing key and the checkpoint file. Default: `CAIRN_CHECKPOINT_DIR`, or `checkpoints` by the database. */
  folder?: string
  /** A URL that is posted each checkpoint. Default: `CAIRN_CHECKPOINT_WEBHOOK`. */
  webhook?: string
  /** 0 for never. Default: `CAIRN_CHECKPOINT_MINUTES`, or 60; but 0 on a server, unless a folder or webhook is named. */
  everyMinutes?: number
}

export interface BackupOptions {
  /** Default: `CAIRN_BACKUP_DIR`, or `backups` by the database. */
  folder?: string
  /** Encrypts backups, and opens encrypted ones. Default: `CAIRN_BACKUP_PASSPHRASE`. */
  passphrase?: string
  /** Default: `CAIRN_BACKUP_HOURS`, or 0 for never. */
  everyHours?: number
}

/** What is kept outside the database, and how often. */
export interface Safekeeping {
  checkpoints: CheckpointOptions & { everyMinutes: number }
  backups: BackupOptions & { everyHours: number }
  encryption?: EncryptionOptions
  webhook?: WebhookOptions
}

export function safekeepingOf(
  location: Location,
  {
    checkpoints = {},
    backups = {},
    encryption,
    webhook: signed = {},
  }: {
    webhook?: WebhookOptions
    checkpoints?: CheckpointOptions
    backups?: BackupOptions
    encryption?: EncryptionOptions
  } = {},
): Safekeeping {
  onlyKnown('checkpoints', checkpoints, ['folder', 'webhook', 'everyMinutes'])
  onlyKnown('backups', backups, ['folder', 'passphrase', 'everyHours'])
  onlyKnown('encryption', encryption ?? {}, ['key', 'keyFile'])
  onlyKnown('webhook', signed, ['url', 'secret'])
  const { env } = process
  const home = homeOf(location)
  const folder = (named: string | undefined, name: string): string | undefined =>
    named ? resolve(named) : home && join(home, name)

  const named = checkpoints.folder ?? env.CAIRN_CHECKPOINT_DIR
  const webhook = checkpoints.webhook ?? (env.CAIRN_CHECKPOINT_WEBHOOK || undefined)
  checkPostable(webhook, 'The checkpoint webhook')
  const hourly = named || (home && (location.isFolder || webhook)) ? 60 : 0
  return {
    checkpoints: {
      folder: folder(named, 'checkpoints'),
      webhook,
      everyMinutes: interval(checkpoints.everyMinutes, 'CAIRN_CHECKPOINT_MINUTES') ?? hourly,
    },
    backups: {
      folder: folder(backups.folder ?? env.CAIRN_BACKUP_DIR, 'backups'),
      passphrase: backups.passphrase ?? (env.CAIRN_BACKUP_PASSPHRASE || undefined),
      everyHours: interval(backups.everyHours, 'CAIRN_BACKUP_HOURS') ?? 0,
    },
    encryption: masterKeyOf(encryption),
    webhook: webhookOf(signed),
  }
}

/** A server's files go in the user's data folder, under its host, database and schema. A pool names no host. */
function homeOf({ url, isFolder, schema = 'cairn', pool }: Location): string | undefined {
  if (isFolder) return url
  if (url === 'memory://' || pool) return undefined
  const {
    host = '',
    pathname = '',
    username = '',
    searchParams,
  } = URL.parse(url) ?? URL.parse(url.replace('@/', '@localhost/')) ?? {}
  const name = `${searchParams?.get('host') ?? host}/${pathname.slice(1) || username}${schema === 'cairn' ? '' : `/${schema}`}`
  return join(dataFolder(), 'servers', encodeURIComponent(name).replaceAll('*', '%2A'))
}

function interval(given: number | undefined, variable: string): number | undefined {
  const value = given ?? (process.env[variable] ? Number(process.env[variable]) : undefined)
  if (value === undefined || (Number.isFinite(value) && value >= 0)) return value
  const what = given === undefined ? variable : 'An interval'
  throw new CairnError('INVALID_CONFIG', `${what} must be a number from 0.`, 'Give a plain number, or 0 for never.')
}

function onlyKnown(option: string, given: object, known: string[]): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  if (unknown === undefined) return
  throw new CairnError('INVALID_CONFIG', `There is no option ${option}.${unknown}.`, `There are ${known.join(', ')}.`)
}
