// Notifications only shorten the wait for the next poll. They carry nothing, and any of them may be lost.
import { sql } from 'kysely'
import pg from 'pg'
import type { Db } from '../database/tables.js'

const CHANNEL = 'cairn_events'
/** How long a writer keeps quiet after it opened, or found nobody listening. */
const QUIET_MS = 3000
const BETWEEN_NOTICES_MS = 25
const LISTEN_AGAIN_MS = 5000
const LISTENER_IDLE_MS = 60_000

/** Returns what to call after a commit. It is no part of the commit, where NOTIFY would make all writers queue. */
export function announcer(db: Db, closing: AbortSignal): () => void {
  let quietUntil = Date.now() + QUIET_MS
  let due = false

  async function announce(): Promise<void> {
    due = false
    if (closing.aborted) return
    const { rows } = await sql`
      select pg_notify(${CHANNEL}, '') where exists (
        select from pg_stat_activity where datname = current_database() and application_name = ${CHANNEL}
      )`.execute(db)
    if (rows.length === 0) quietUntil = Date.now() + QUIET_MS
  }

  return () => {
    if (due || Date.now() < quietUntil) return
    due = true
    setTimeout(() => announce().catch(ignore), BETWEEN_NOTICES_MS).unref()
  }
}

/** Returns what to call while notifications are wanted. They come on a connection of their own, which idles out. */
export function listener(url: string, onNotice: () => void, closing: AbortSignal): () => void {
  let client: pg.Client | undefined
  let idle: NodeJS.Timeout | undefined
  let notBefore = 0

  function hangUp(which = client): void {
    if (!which || which !== client) return
    client = undefined
    clearTimeout(idle)
    which.end().catch(ignore)
  }

  async function listenOn(own: pg.Client): Promise<void> {
    await own.connect()
    const { rows } = await own.query<{ pid: number }>('select pg_backend_pid() as pid')
    // A pooler makes up the id that it greets with, and would lend our session to others.
    if (rows[0]?.pid !== Reflect.get(own, 'processID')) {
      notBefore = Number.POSITIVE_INFINITY
      return hangUp(own)
    }
    await own.query(`set application_name = ${CHANNEL}; listen ${CHANNEL}`)
    Reflect.get(own, 'unref').call(own)
  }

  closing.addEventListener('abort', () => hangUp())
  return () => {
    if (client) return void idle?.refresh()
    if (closing.aborted || Date.now() < notBefore) return
    notBefore = Date.now() + LISTEN_AGAIN_MS
    const own = new pg.Client({ connectionString: url, connectionTimeoutMillis: LISTEN_AGAIN_MS, keepAlive: true })
    client = own.on('notification', onNotice).on('error', () => hangUp(own))
    idle = setTimeout(() => hangUp(own), LISTENER_IDLE_MS).unref()
    listenOn(own).catch(() => hangUp(own))
  }
}

function ignore(): void {}
