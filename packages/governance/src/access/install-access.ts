import type { Bus } from '@cairn/core'
import { render } from '../audit/formats.js'
import { administered } from './administered.js'
import { admit } from './admit.js'
import { deposit } from './deposit.js'
import { handleGrants } from './grants.js'
import { guard } from './guard.js'
import { handleKeys } from './keys.js'

/** It must come before any middleware that could answer, or tell something, in an operation's place. */
export function installAccess(bus: Bus): void {
  bus.use(guard(bus))
  bus.handle('governance.admit', admit)
  bus.handle('governance.deposit', deposit)
  handleKeys(bus)
  handleGrants(bus)
  bus.handle('audit', async ({ scope, format, limit = format ? 1000 : 100, ...query }, call) => {
    const page = await call.request('store.logged', { ...query, limit, within: administered(call, scope) })
    return format ? { ...page, text: render(page.items, format, !query.cursor) } : page
  })
}
