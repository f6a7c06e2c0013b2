import {
  CairnError,
  type Head,
  type Input,
  type Output,
  type Parsed,
  type Problem,
  type Requester,
  type Tenant,
} from '@cairn/core/internal'
import { ChainChecker } from '../chain/checker.js'
import { pagesOf, tenantsNamed } from '../chain/read.js'
import { localCheckpoints } from './checkpoints.js'
import { deliver } from './deliver.js'
import { journalOf, record } from './journal.js'
import { replaceKey, signingKey } from './keys.js'
import { type Claim, publicKeyOf } from './statement.js'

export interface CheckpointSettings {
  /** Holds the signing key and the checkpoint file. */
  folder: string
  /** Gets each line of that file, at least once. */
  webhook?: string
  /** Signs those posts. */
  secret?: string
}

/** Signs each chain that has grown, unless it no longer follows from its last checkpoint. */
export async function checkpoint(
  bus: Requester,
  settings: CheckpointSettings | undefined,
  { rotateKey }: Parsed<'checkpoint'>,
): Promise<Output<'checkpoint'>> {
  if (!settings) {
    const hint = 'Name one with checkpoints.folder, or CAIRN_CHECKPOINT_DIR.'
    throw new CairnError('INVALID_CONFIG', 'This database has no folder for checkpoints.', hint)
  }
  const { folder, webhook } = settings
  return inFolder(folder, async () => {
    let key = await signingKey(folder)
    if (rotateKey) {
      const retired = key
      key = await replaceKey(folder)
      await record(folder, [{ type: 'rotated', next: publicKeyOf(key) }], retired)
    }

    const earlier = await localCheckpoints(folder)
    const problems = [...earlier.problems]
    const claims: Claim[] = []
    for (const tenant of await tenantsNamed(bus)) {
      const last = earlier.heads.get(tenant.chain)?.at(-1)
      if (last?.seq === tenant.head.seq && last.hash === tenant.head.hash) continue
      const found = await problemsSince(bus, tenant, last)
      if (found.length === 0) claims.push(headOf(tenant))
      problems.push(...found)
    }
    await record(folder, claims, key)

    const undelivered = webhook === undefined ? undefined : await deliver(folder, webhook, settings.secret)
    return {
      ok: problems.length === 0 && !undelivered,
      signed: claims.length,
      problems,
      file: journalOf(folder),
      publicKey: publicKeyOf(key),
      ...(undelivered && { undelivered }),
    }
  })
}

export async function restoring(
  settings: CheckpointSettings | undefined,
  { work }: Input<'ledger.restoring'>,
): Promise<undefined> {
  if (!settings) return void (await work())
  const { folder, webhook } = settings
  // Asked for first, so that a restore which could not be recorded does not begin.
  await inFolder(folder, () => signingKey(folder))
  const tenants = await work()
  await inFolder(folder, async () => {
    await record(folder, [{ type: 'restored' }, ...tenants.map(headOf)], await signingKey(folder))
    if (webhook !== undefined) await deliver(folder, webhook, settings.secret)
  })
}

function headOf({ chain, head: { seq, hash } }: Tenant): Claim {
  return { type: 'head', chain, seq, hash }
}

async function problemsSince(bus: Requester, tenant: Tenant, last: Head | undefined): Promise<Problem[]> {
  // A chain that has not grown past its checkpoint is read whole, to name what happened to it.
  const after = last && last.seq < tenant.head.seq ? last : undefined
  const checker = new ChainChecker(tenant, { after, checkpoints: last && [last] })
  for await (const page of pagesOf(bus, tenant.chain, after?.seq)) for (const entry of page) checker.add(entry)
  const [latest] = await tenantsNamed(bus, tenant.name)
  return checker.finish(latest?.head)
}

const turns = new Map<string, Promise<unknown>>()

/** One piece of work on a folder at a time, with the failures of its files coded. */
function inFolder<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const turn = (turns.get(folder) ?? Promise.resolve()).then(work, work).catch((cause: NodeJS.ErrnoException) => {
    if (!cause.syscall) throw cause
    const hint = 'Check that this user may write there, and that the disk has room.'
    throw new CairnError('FILE_UNWRITABLE', `Cannot write in ${folder} (${cause.code}).`, hint, { cause })
  })
  turns.set(folder, turn)
  return turn
}
