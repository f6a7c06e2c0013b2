import { setMaxListeners } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import {
  cancelled,
  EVERYWHERE,
  type Events,
  type Output,
  type Parsed,
  type RequestContext,
  sightOf,
  tenantOf,
} from '@cairn/core/internal'
import type { Connection } from '../database/connection.js'
import { explain } from '../database/errors.js'
import { type Cursor, formatCursor, parseCursor } from './cursor.js'
import { announcer, listener } from './notices.js'
import { type Page, type Reader, readPage } from './read-page.js'
import { HeadWatch } from './watch.js'

const AFTER_TROUBLE_MS = 1000

/** What has been stored, by this process or any other, read from the ledger by cursor. */
export class Feed {
  private readonly watch: HeadWatch
  private readonly announce?: () => void

  /** Without the `url` of a shared database, it only polls. */
  constructor(
    private readonly connection: Connection,
    private readonly closing: AbortSignal,
    url?: string,
  ) {
    const { db, shared } = connection
    const listen = url === undefined ? () => {} : listener(url, () => this.watch.wake(), closing)
    this.watch = new HeadWatch(db, shared ? listen : undefined)
    setMaxListeners(0, closing)
    if (shared) this.announce = announcer(db, closing)
  }

  /** This process has committed something. */
  committed(): void {
    this.watch.wake()
    this.announce?.()
  }

  async events(input: Parsed<'events'>, { principal, signal }: RequestContext): Promise<Output<'events'>> {
    const sight = sightOf(principal)
    const scopes = input.scope === undefined ? sight.windows.map(({ scope }) => scope) : [input.scope]
    const tenants = scopes.includes(EVERYWHERE) ? undefined : scopes.map(tenantOf)
    const cursor = input.cursor === undefined ? undefined : parseCursor(input.cursor)

    const over = new AbortController()
    const end = (): void => over.abort(null)
    const timer = setTimeout(end, input.wait * 1000)
    for (const cause of [signal, this.closing]) cause?.addEventListener('abort', end)
    if (input.wait === 0) end()
    try {
      const page = await this.next({ tenants, cursor, sight, selector: input.scope }, over.signal)
      if (signal?.aborted) throw cancelled(signal.reason)
      return { ...page, cursor: formatCursor(page.cursor) }
    } finally {
      clearTimeout(timer)
      for (const cause of [signal, this.closing]) cause?.removeEventListener('abort', end)
    }
  }

  /** Tells of all that is stored from now on, until `stopped`. An outage is waited out, and reported once. */
  async follow(
    tell: (event: Events['stored']) => void,
    report: (error: unknown) => void,
    stopped: AbortSignal,
  ): Promise<void> {
    let cursor: Cursor | undefined
    let failing = false
    while (!stopped.aborted && !this.closing.aborted) {
      try {
        const page = await (cursor ? this.next({ cursor }, stopped) : readPage(this.connection.db, {}))
        cursor = page.cursor
        failing = false
        if (!stopped.aborted) page.items.forEach(tell)
      } catch (cause) {
        const error = explain(cause, this.connection.label)
        if (!failing && !stopped.aborted && !this.closing.aborted) report(error)
        failing = true
        if (error.code === 'CHAIN_CONFLICT') cursor = undefined
        else await delay(AFTER_TROUBLE_MS, undefined, { ref: false })
      }
    }
  }

  /** The next page that has something for the reader, or an empty one once it is `over`. */
  private async next(reader: Reader, over: AbortSignal): Promise<Page> {
    let page = await readPage(this.connection.db, reader)
    while (page.items.length === 0) {
      if (!page.more) await this.watch.moved({ tenants: reader.tenants, cursor: page.cursor }, over)
      if (over.aborted) break
      page = await readPage(this.connection.db, { ...reader, cursor: page.cursor })
    }
    return page
  }
}
