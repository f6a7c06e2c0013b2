import type { Requester } from '@cairn/core'
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import type { Exchange } from '../exchange.js'

const buckets = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30]
/** Anyone may ask for metrics, and that must not be a way to load the database. */
const JOBS_EVERY_MS = 10_000
const JOBS_WAIT_MS = 1000

/** Every label is a route, an operation, a status or an error's code: never a scope, a key or a word. */
export class Metrics {
  private readonly registry = new Registry()
  private readonly requests = new Counter(this.named('http_requests_total', 'Requests answered', 'route', 'status'))
  private readonly operations = new Counter(
    this.named('operations_total', 'Operations, by HTTP or MCP', 'operation', 'code'),
  )
  private readonly requestTime = new Histogram({
    ...this.named('http_request_duration_seconds', 'Time to answer, but for event streams', 'route'),
    buckets,
  })
  private readonly operationTime = new Histogram({
    ...this.named('operation_duration_seconds', 'Time that an operation took', 'operation'),
    buckets,
  })
  private readonly inFlight = new Gauge(this.named('http_requests_in_flight', 'Requests being answered'))
  private readonly streams = new Gauge(this.named('event_streams', 'Clients that wait for events'))
  private readonly oldestJob = new Gauge(this.named('oldest_job_seconds', 'Age of the oldest job that is not done'))
  private readonly failedJobs = new Gauge(this.named('jobs_failed', '1 if a job has failed every try'))
  private jobsDue = 0
  private exported = false

  constructor(
    private readonly memory: Requester,
    private readonly open: ReadonlySet<Exchange>,
  ) {}

  answered({ route, endless }: Exchange, status: number, ms: number): void {
    this.requests.inc({ route, status })
    if (!endless) this.requestTime.observe({ route }, ms / 1000)
  }

  operated(operation: string, code: string, ms: number): void {
    this.operations.inc({ operation, code })
    if (operation !== 'events') this.operationTime.observe({ operation }, ms / 1000)
  }

  async respond(exchange: Exchange): Promise<Response> {
    // These start monitors in the process, so they wait until somebody wants them.
    if (!this.exported) collectDefaultMetrics({ register: this.registry })
    this.exported = true
    const streams = [...this.open].filter(({ endless }) => endless).length
    this.streams.set(streams)
    this.inFlight.set(this.open.size - streams - 1)
    // Metrics matter most when the database is away.
    await Promise.race([
      this.lookAtJobs().catch(() => {}),
      new Promise((done) => setTimeout(done, JOBS_WAIT_MS).unref()),
    ])
    return exchange.respond(await this.registry.metrics(), this.registry.contentType)
  }

  private async lookAtJobs(): Promise<void> {
    if (Date.now() < this.jobsDue) return
    this.jobsDue = Date.now() + JOBS_EVERY_MS
    const { waitingSince, failed } = await this.memory.request('diagnostics', {})
    this.oldestJob.set(waitingSince ? Math.max(0, Date.now() - Date.parse(waitingSince)) / 1000 : 0)
    this.failedJobs.set(Math.min(failed.length, 1))
  }

  private named(name: string, help: string, ...labelNames: string[]) {
    return { name: `cairn_${name}`, help, labelNames, registers: [this.registry] }
  }
}
