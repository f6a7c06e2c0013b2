import { type Capture, captureBatch, type Pending } from './capture-batch.js'

/** A full load is this many turns, or this many bytes. One is gathered while up to two are in flight. */
const GATHER_TURNS = 1000
const GATHER_BYTES = 2 * 1024 * 1024
const MAX_CAPTURES = 256

/**
 * Gathers turns into one batch a session, and keeps several batches in flight so that the ledger can commit them
 * together. A session has one at a time: a refused batch is sent again, and the next must not overtake it.
 */
export class CaptureQueue {
  private gathered = new Map<string, Pending[]>()
  private gatheredLoad = 0
  private readonly inFlight = new Map<string, Promise<void>>()
  private inFlightLoad = 0
  private failure: { error: unknown } | undefined
  private wake = (): void => {}

  constructor(private readonly capture: Capture) {}

  /** Waits while too much is in flight. Throws if an earlier batch failed for a reason that was not its turns'. */
  async add(pending: Pending): Promise<void> {
    const session = `${pending.scope}\n${pending.session}`
    const load = loadOf(pending)
    // Between two sessions is the best place to cut, as neither then waits for itself.
    if (this.gatheredLoad + load > (this.gathered.has(session) ? 1 : 0.5)) await this.send()
    const batch = this.gathered.get(session) ?? []
    batch.push(pending)
    this.gathered.set(session, batch)
    this.gatheredLoad += load
  }

  /** Returns once every turn is on disk or refused. */
  async flush(): Promise<void> {
    await this.send()
    await this.idle()
    if (this.failure) throw this.failure.error
  }

  /** Returns once nothing is in flight. It never throws. */
  async idle(): Promise<void> {
    await Promise.all(this.inFlight.values())
  }

  /** Sends what is gathered, without waiting for the answers. */
  async send(): Promise<void> {
    const batches = this.gathered
    this.gathered = new Map()
    this.gatheredLoad = 0
    for (const [session, batch] of batches) {
      while (this.inFlight.has(session) || this.inFlight.size >= MAX_CAPTURES || this.inFlightLoad >= 2) {
        await new Promise<void>((resolve) => {
          this.wake = resolve
        })
      }
      if (this.failure) throw this.failure.error
      this.inFlight.set(session, this.run(session, batch))
    }
  }

  private async run(session: string, batch: Pending[]): Promise<void> {
    const load = batch.reduce((sum, pending) => sum + loadOf(pending), 0)
    this.inFlightLoad += load
    await captureBatch(batch, this.capture).catch((error: unknown) => {
      this.failure ??= { error }
    })
    this.inFlightLoad -= load
    this.inFlight.delete(session)
    this.wake()
  }
}

/** The share of a full load that a turn takes. */
function loadOf({ turn: { text, tags, metadata } }: Pending): number {
  const size = Buffer.byteLength(text) + JSON.stringify([tags, metadata]).length
  return Math.max(1 / GATHER_TURNS, size / GATHER_BYTES)
}
