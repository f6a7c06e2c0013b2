import type { Socket } from 'node:net'
import { CairnError } from '@cairn/core'
import { Host } from '../host/host.js'
import type { Ear, Link } from '../link.js'
import type { Safekeeping } from '../safekeeping.js'
import { setupFrom } from './borrow.js'
import { type Listener, listen } from './listen.js'
import { Disconnected, Peer } from './peer.js'
import { type CallerMethods, type OwnerMethods, PROTOCOL } from './protocol.js'

type Caller = Peer<CallerMethods>

export interface OwnerOptions {
  /** For the backup that comes before a migration. */
  safekeeping: Safekeeping
  migrate?: boolean
  /** Given by a background owner: ends the process. */
  stop?: () => void
}

/** The one process that has a folder's database open. It serves the others. */
export class Owner {
  private readonly callers = new Set<Caller>()
  private listener: Listener | undefined

  private constructor(
    readonly host: Host,
    private readonly options: OwnerOptions,
  ) {}

  /** Returns nothing if the folder has an owner already. */
  static async claim(folder: string, options: OwnerOptions): Promise<Owner | undefined> {
    const host = await Host.open({ url: folder }, options.safekeeping, options.migrate).catch((error: unknown) => {
      if (!(error instanceof CairnError && error.details?.locked)) throw error
    })
    if (!host) return undefined
    const owner = new Owner(host, options)
    try {
      owner.listener = await listen(folder, (socket) => owner.accept(socket))
      return owner
    } catch (cause) {
      await host.close()
      const message = `No local socket can be opened for ${folder} (${CairnError.from(cause).message}).`
      throw new CairnError('DATABASE_UNWRITABLE', message, 'Check that you may write there, and its disk.', { cause })
    }
  }

  get token(): string | undefined {
    return this.listener?.address.token
  }

  get idle(): boolean {
    return this.callers.size === 0 && !this.host.busy
  }

  /** Callers are cut off first, so that they repeat their requests to the next owner and hear of no failure. */
  async close(): Promise<void> {
    const { listener } = this
    this.listener = undefined
    try {
      await Promise.all([listener?.close(), ...[...this.callers].map((caller) => caller.close())])
    } finally {
      await this.host.close()
    }
  }

  private accept(socket: Socket): void {
    let link: Link | undefined
    const admit = (token: string): void => {
      if (token === this.token) return
      // It read the address of an earlier owner, or this one is closing. Either way it will look again.
      socket.destroy()
      throw new Disconnected()
    }
    const methods: OwnerMethods = {
      hello: async ({ protocol, token, setup }) => {
        admit(token)
        if (protocol !== PROTOCOL) throw otherVersion()
        this.callers.add(caller)
        const linking = this.host.link(setupFrom(setup, caller), earOf(caller))
        void caller.closed.then(async () => {
          this.callers.delete(caller)
          await (await linking.catch(() => undefined))?.close()
        })
        link = await linking
      },
      send: (envelope, signal, progress) =>
        link?.send(envelope, { signal, progress }) ?? Promise.reject(otherVersion()),
      stop: ({ token }) => {
        admit(token)
        const { stop } = this.options
        if (stop) setImmediate(stop)
        return { stopped: stop !== undefined, pid: process.pid }
      },
    }
    const caller: Caller = new Peer(socket, methods)
  }
}

function earOf(caller: Caller): Ear {
  return {
    event: (name, event) => caller.tell('event', { name, event }),
    report: (error) => caller.tell('report', CairnError.from(error).toJSON()),
  }
}

function otherVersion(): CairnError {
  return new CairnError(
    'VERSION_UNSUPPORTED',
    `The database is owned by process ${process.pid}, which runs another version of Cairn.`,
    'End that process (`cairn stop` ends a background one), then try again.',
  )
}
