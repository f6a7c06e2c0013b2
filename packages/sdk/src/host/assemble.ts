import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installCoordination } from '@cairn/coordination'
import { type Bus, createBus, type Requester } from '@cairn/core'
import { installGovernance } from '@cairn/governance'
import { installBackups, installDocuments, installWiki } from '@cairn/ingest'
import { installLedger } from '@cairn/ledger'
import { installChat, installModels, type Models, type RouterOptions } from '@cairn/llm'
import { installGraph, installReflection, installUpkeep } from '@cairn/reflect'
import { installAnalyzer, installRetrieval } from '@cairn/retrieval'
import { openStore, type Store, type StoreOptions } from '@cairn/store'
import { installSync } from '@cairn/sync'
import type { Setup } from '../link.js'
import type { Safekeeping } from '../safekeeping.js'
import { installSpans } from '../telemetry.js'

interface Parts extends Pick<Setup, 'limits' | 'recipe' | 'reviewPrompts'>, Partial<Safekeeping> {
  models?: Models
  chat?: RouterOptions
  /** Where fired intentions go. Any caller's bus may get that job, so it is the host's to say. */
  hostWebhook?: () => Safekeeping['webhook']
  onError?: (error: unknown) => void
}

/** Puts every package on one bus. */
export function assemble(
  store: Pick<Store, 'install'>,
  {
    limits,
    recipe,
    reviewPrompts,
    checkpoints,
    backups,
    encryption,
    webhook,
    hostWebhook,
    models,
    chat,
    onError,
  }: Parts,
): Bus {
  const bus = createBus({ limits, onError })
  installSpans(bus)
  installGovernance(bus, { reviewPrompts })
  installLedger(bus, {
    checkpoints: checkpoints?.folder
      ? { ...checkpoints, folder: checkpoints.folder, secret: webhook?.secret }
      : undefined,
    webhook: hostWebhook,
  })
  installReflection(bus)
  installGraph(bus)
  installUpkeep(bus)
  installCoordination(bus)
  installSync(bus)
  installAnalyzer(bus)
  installRetrieval(bus, { recipe })
  installModels(bus, models)
  installChat(bus, chat)
  installWiki(bus)
  installDocuments(bus)
  installBackups(bus, { ...backups, scratch: (use) => withScratch({ backups, encryption }, use) })
  store.install(bus)
  return bus
}

/** Opens a store, which is backed up first if it is embedded and has to be migrated. */
export function openWithBackup(options: StoreOptions, { backups, encryption }: Safekeeping): Promise<Store> {
  return openStore({
    ...options,
    encryption,
    async beforeUpgrade(store) {
      await assemble(store, { backups }).request('ingest.backupBeforeMigration', {})
    },
  })
}

/** With a master key it is encrypted too, so that a drill leaves no text on the disk. */
async function withScratch<Result>(
  { backups, encryption }: Partial<Safekeeping>,
  use: (database: Requester) => Promise<Result>,
): Promise<Result> {
  const url = await mkdtemp(join(tmpdir(), 'cairn-drill-'))
  try {
    const store = await openStore({ url, encryption })
    return await use(assemble(store, { backups: { passphrase: backups?.passphrase, everyHours: 0 } })).finally(
      store.close,
    )
  } finally {
    await rm(url, { recursive: true, force: true })
  }
}
