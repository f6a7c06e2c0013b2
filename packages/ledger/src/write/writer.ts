import { type Bus, CairnError, type ChainAccess, cancelled } from '@cairn/core/internal'
import { type Attempt, attempt } from './attempt.js'
import type { Command, Written } from './command.js'

const COMMIT_COMMANDS = 256
const COMMIT_WEIGHT = 4 * 1024 * 1024

interface Waiting {
  command: Command
  resolve(written: Written): void
  reject(error: unknown): void
}

/**
 * Writes each tenant's commands in the order they came. Those that arrive during a commit share the next one, so
 * concurrent writers pay for one sync between them and a lone writer waits for nobody.
 */
export class Writer {
  private readonly queues = new Map<string, Waiting[]>()
  private readonly store: ChainAccess

  constructor(private readonly bus: Bus) {
    this.store = {
      lookup: (query) => bus.request('store.lookup', query),
      commit: (commit) => bus.request('store.commit', commit),
    }
  }

  /** Resolves once the command's changes are on disk. */
  write(command: Command): Promise<Written> {
    return new Promise((resolve, reject) => {
      const waiting = { command, resolve, reject }
      const queue = this.queues.get(command.tenant)
      if (queue) queue.push(waiting)
      else void this.drain(command.tenant, [waiting])
    })
  }

  private async drain(tenant: string, queue: Waiting[]): Promise<void> {
    this.queues.set(tenant, queue)
    while (queue.length > 0) await this.commit(tenant, takeBatch(queue))
    this.queues.delete(tenant)
  }

  private async commit(tenant: string, batch: Waiting[]): Promise<void> {
    if (batch.length === 0) return
    const commands = batch.map(({ command }) => command)
    try {
      const { results, ...event } =
        (await attempt(tenant, commands, this.store)) ?? (await this.attemptAlone(tenant, commands))
      if (event.entries.length > 0) this.bus.emit('stored', { tenant, ...event })
      for (const [index, result] of results.entries()) {
        if (result.status === 'fulfilled') batch[index]?.resolve(result.value)
        else batch[index]?.reject(result.reason)
      }
    } catch (error) {
      for (const { reject } of batch) reject(error)
    }
  }

  /** Having lost one race, read and decide again while the other writers wait: a large write would lose them all. */
  private async attemptAlone(tenant: string, commands: Command[]): Promise<Attempt> {
    let done: Attempt | undefined
    const work = async (store: ChainAccess): Promise<void> => {
      done = await attempt(tenant, commands, store)
    }
    await this.bus.request('store.exclusive', { tenant, work })
    if (done) return done
    const hint = 'Something other than Cairn is writing to its tables. Run verify.'
    throw new CairnError('DATABASE_DAMAGED', "The tenant's chain moved while it was locked.", hint)
  }
}

function takeBatch(queue: Waiting[]): Waiting[] {
  let weight = 0
  const end = queue.findIndex(({ command }, index) => {
    weight += command.weight
    return index === COMMIT_COMMANDS || (index > 0 && weight > COMMIT_WEIGHT)
  })
  return queue.splice(0, end === -1 ? queue.length : end).filter(({ command, reject }) => {
    const { signal } = command.context
    if (signal?.aborted) reject(cancelled(signal.reason))
    return !signal?.aborted
  })
}
