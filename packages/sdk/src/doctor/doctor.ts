import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { CairnError, EVERYWHERE, holds, type Output } from '@cairn/core/internal'
import { locate } from '../location.js'
import { migrate } from '../migrate.js'
import { type Cairn, openMemory } from '../open-memory.js'
import type { MemoryOptions } from '../options.js'
import { type Safekeeping, safekeepingOf } from '../safekeeping.js'
import { type Check, type Finding, fine, runCheck } from './check.js'
import * as inDatabase from './database-checks.js'
import * as inFolder from './folder-checks.js'

export interface DoctorOptions
  extends Pick<MemoryOptions, 'url' | 'schema' | 'pool' | 'encryption' | 'embedder' | 'checkpoints' | 'backups'> {
  /** Make the repairs that lose nothing: migrate, retry jobs, sign, back up, and tighten permissions. */
  fix?: boolean
}

/** Checks a database and what is kept around it. It is `ok` if nothing is worse than a warning. */
export async function doctor({
  fix = false,
  ...options
}: DoctorOptions = {}): Promise<{ ok: boolean; checks: Check[] }> {
  const location = locate(options.url, options)
  const safekeeping = safekeepingOf(location, options)
  const folder = location.isFolder ? location.url : undefined
  const checks: Check[] = []
  const check = async (name: string, look: () => Promise<Finding> | Finding): Promise<void> => {
    checks.push(await runCheck(name, async () => look(), fix))
  }

  if (folder) await check('lock', () => inFolder.lock(folder))
  await check('permissions', () => inFolder.permissions(folder, safekeeping))

  let memory: Cairn | undefined
  let mayExamine = false
  await check('database', async () => {
    const create = (): Promise<unknown> => migrate(options)
    if (folder && !existsSync(join(folder, 'pgdata'))) {
      const hint = 'The first command makes one. If you expected one here, check --url and CAIRN_URL.'
      return { status: 'warning', message: `There is no database at ${folder} yet.`, hint, fix: create }
    }
    try {
      memory = await openMemory({ ...options, migrate: location.url === 'memory://', worker: false, onError() {} })
    } catch (error) {
      if (!(error instanceof CairnError && error.code === 'MIGRATION_NEEDED')) throw error
      return { status: 'problem', message: error.message, hint: 'Run `cairn migrate`.', fix: create }
    }
    const caller = location.isRemote ? await memory.whoami() : undefined
    if (caller && !holds(caller, 'admin', EVERYWHERE)) {
      return fine(`The server answers, and knows you as ${caller.id}. The other checks take an admin of ${EVERYWHERE}.`)
    }
    mayExamine = true
    return inDatabase.database(memory)
  })

  try {
    if (memory && mayExamine) await examine(memory, safekeeping, check)
  } finally {
    await memory?.close()
  }
  return { ok: checks.every(({ status }) => status !== 'problem'), checks }
}

async function examine(
  memory: Cairn,
  { encryption }: Safekeeping,
  check: (name: string, look: () => Promise<Finding> | Finding) => Promise<void>,
): Promise<void> {
  await check('pgvector', () => inDatabase.pgvector(memory))
  await check('encryption', () => inDatabase.encryption(memory, Boolean(encryption?.key ?? encryption?.keyFile)))
  await check('model', () => inDatabase.model(memory))
  await check('jobs', () => inDatabase.jobs(memory))

  let verified: Promise<Output<'verify'>> | undefined
  const verify = (): Promise<Output<'verify'>> => {
    verified = memory.verify()
    return verified
  }
  await check('chain', async () => inDatabase.chain(await verify()))
  await check('checkpoint', async () => inDatabase.checkpoint(memory, await (verified ?? verify()), verify))
  await check('backup', async () => inDatabase.backup(memory, await (verified ?? verify())))
}
