import { type Bus, notFound } from '@cairn/core/internal'
import { tenantsNamed } from './chain/read.js'
import { erasuresSoFar } from './erasure/again.js'
import { eraseByRule } from './erasure/by-rule.js'
import { erase } from './erasure/erase.js'
import { explain } from './explain.js'
import { versionsOf } from './history.js'
import { checkOffer, signOffer } from './proof/offer.js'
import { type CheckpointSettings, checkpoint, restoring } from './proof/sign.js'
import { checkLines, verify } from './proof/verify.js'
import { rebuild } from './rebuild.js'
import { replay } from './replay.js'
import { post, type WebhookSettings } from './webhook.js'
import { handleWrites } from './write/handle-writes.js'
import { merge } from './write/merge.js'

export interface LedgerOptions {
  /** Without it no chain is signed, and the receipts of erasures are signed with a temporary key. */
  checkpoints?: CheckpointSettings
  /** Asked for at each post. Only whoever installs the ledger names an address, never a caller. */
  webhook?: () => WebhookSettings | undefined
}

/** Handles every write, and every request that reads, checks or signs the chain. */
export function installLedger(bus: Bus, { checkpoints, webhook }: LedgerOptions = {}): void {
  handleWrites(bus)
  bus.handle('replay', (input, call) => replay(bus, call, input))
  bus.handle('ledger.merge', (input) => merge(bus, input))
  bus.handle('rebuild', rebuild)

  bus.handle('erase', (input, call) => erase(bus, call, input, checkpoints?.folder))
  bus.handle('ledger.erase', (input, call) => eraseByRule(bus, call, input, checkpoints?.folder))
  bus.handle('ledger.erasures', (_, call) => erasuresSoFar(call))

  bus.handle('explain', explain)
  bus.handle('history', async ({ id }, call) => {
    const items = versionsOf(await call.request('store.lineage', { id }))
    if (items.length === 0) throw notFound(id)
    return { items }
  })
  bus.handle('entries', async ({ tenant, after, limit }, call) => {
    const [found] = await tenantsNamed(call, tenant)
    return { items: found ? await call.request('store.entries', { chain: found.chain, after, limit }) : [] }
  })

  bus.handle('verify', (input, call) => verify(call, checkpoints?.folder, input))
  bus.handle('ledger.check', (input) => checkLines(checkpoints?.folder, input))
  bus.handle('checkpoint', (input, call) => checkpoint(call, checkpoints, input))
  bus.handle('ledger.post', (message) => {
    const { url, secret } = webhook?.() ?? {}
    return url === undefined ? undefined : post(url, message, secret)
  })
  bus.handle('ledger.signOffer', (page) => signOffer(page, checkpoints?.folder))
  bus.handle('ledger.checkOffer', checkOffer)
  bus.handle('ledger.restoring', (input) => restoring(checkpoints, input))
}
