import type { Bus } from '@cairn/core'
import { locate } from '../read/sight.js'
import type { Database } from '../store.js'
import { admit, count } from './admit.js'
import { listGrants, listTeams, putGrant, putMember, revokeGrant } from './grants.js'
import { listKeys, putKey, revokeKey } from './keys.js'
import { blankLog, logged, trimLog } from './log.js'

export function handleAccess(handle: Bus['handle'], { db, log, written }: Database): void {
  handle('store.locate', ({ ids }) => locate(db, ids))
  handle('store.admit', (input) => admit(db, input))
  handle('store.count', (input) => count(db, input))

  handle('store.putKey', (input) => putKey(db, input).finally(written))
  handle('store.revokeKey', (input) => revokeKey(db, input).finally(written))
  handle('store.keys', (query) => listKeys(db, query))
  handle('store.putGrant', (grant) => putGrant(db, grant).finally(written))
  handle('store.revokeGrant', (input) => revokeGrant(db, input).finally(written))
  handle('store.grants', (query) => listGrants(db, query))
  handle('store.putMember', (input) => putMember(db, input).finally(written))
  handle('store.teams', (query) => listTeams(db, query))

  handle('store.log', async ({ records, now }) => {
    log.add(records)
    if (now) await log.flush()
    return undefined
  })
  handle('store.logged', (query) => log.flush().then(() => logged(db, query)))
  handle('store.blankLog', ({ scope }) => log.flush().then(() => blankLog(db, scope)))
  handle('store.trimLog', () => trimLog(db).finally(written))
}
