import { type Bus, type Embedder, type Events, sharedEvents } from '@cairn/core/internal'
import type { Store, StoreOptions, Worker } from '@cairn/store'
import { type Ear, isLocal, type Link, type Setup } from '../link.js'
import type { Safekeeping } from '../safekeeping.js'
import { assemble, openWithBackup } from './assemble.js'
import { Llms } from './llms.js'
import { absentEmbedder, LocalModels, notConfigured } from './models.js'
import { Others } from './others.js'
import { startSchedule } from './schedule.js'
import { serve } from './serve.js'

/** The process that has the database open. Each caller gets a bus of its own, and all hear the same events. */
export class Host {
  private readonly models = new LocalModels((progress) => this.everyone.event('downloaded', progress))
  private readonly llms = new Llms()
  private readonly workers = new Map<Embedder, Worker>()
  /** One for each way in which callers have asked for checkpoints and backups. */
  private readonly schedules = new Map<string, Worker>()

  /** Serves queued requests, on a bus that has an LLM, or else that of the last caller that offered to work. */
  private jobs: { worker: Worker; bus: Bus } | undefined

  /** That of the last caller who named one. */
  private webhook: Setup['webhook']

  private constructor(
    private readonly store: Store,
    private readonly everyone: Audience,
  ) {}

  static async open(
    where: Pick<StoreOptions, 'url' | 'schema' | 'pool'>,
    safekeeping: Safekeeping,
    migrate = true,
  ): Promise<Host> {
    const everyone = new Audience()
    return new Host(await openWithBackup({ ...where, migrate, onError: everyone.report }, safekeeping), everyone)
  }

  /** Whether background work is under way. */
  get busy(): boolean {
    return [...this.workers.values(), ...this.schedules.values(), this.jobs?.worker].some((worker) => worker?.busy)
  }

  async link(setup: Setup, ear: Ear): Promise<Link> {
    const admission = await this.store.admit(setup.encryption)
    const { embedder: wanted, reranker: ranker } = setup
    const hosted = wanted && isLocal(wanted) ? this.models.embedder(wanted) : undefined
    const recorded = wanted && isLocal(wanted) && !wanted.named ? await this.store.embedder() : undefined
    const absent = recorded !== undefined && recorded !== hosted?.id ? absentEmbedder(recorded) : undefined
    const embedder = absent ?? hosted ?? (wanted as Embedder | undefined)
    const reranker = ranker && isLocal(ranker) ? this.models.reranker(ranker) : ranker
    const chat = setup.llm && this.llms.routerFor(setup.llm)

    if (setup.webhook?.url) this.webhook = setup.webhook
    const bus = assemble(admission, {
      ...setup,
      hostWebhook: () => this.webhook,
      models: { embedder, reranker },
      chat,
      onError: this.everyone.report,
    })
    for (const name of sharedEvents) bus.on(name, (event) => this.everyone.event(name, event))
    const others = new Others(this.store.follow, bus)
    // The cache of an LLM's replies must hear of what any replica erases.
    const stopListening = chat && chat.cache !== false ? others.listen() : undefined
    const plan = JSON.stringify([setup.checkpoints, setup.backups])
    if (setup.worker && !this.schedules.has(plan)) this.schedules.set(plan, startSchedule(bus, setup))
    const works = embedder && !absent && setup.worker && !this.workers.has(embedder)
    if (works) this.workers.set(embedder, this.store.work(bus))
    if (setup.worker) this.serveJobsOn(bus)
    const withdraw = setup.worker && setup.llm ? this.llms.offer(bus, setup.llm) : undefined
    this.everyone.add(ear)
    return {
      async send(envelope, attention) {
        admission.check()
        // It would keep the vectors that cannot be used here, and drop all others.
        if (absent && envelope.name === 'reembed') throw notConfigured(absent.id)
        return serve(bus, envelope, attention)
      },
      listen: () => others.listen(),
      close: async () => {
        this.everyone.delete(ear)
        admission.leave()
        withdraw?.()
        stopListening?.()
        // A local model stays with the host, and so finishes an import after its caller has gone.
        if (!works || hosted) return
        await this.workers.get(embedder)?.stop()
        this.workers.delete(embedder)
      },
    }
  }

  private serveJobsOn(bus: Bus): void {
    const worker = this.jobs?.worker ?? this.store.serveJobs(() => this.llms.bus ?? this.jobs?.bus ?? bus)
    this.jobs = { worker, bus }
  }

  async close(): Promise<void> {
    await Promise.all([...this.schedules.values()].map((schedule) => schedule.stop()))
    await this.store.close().finally(() => this.models.close())
  }
}

class Audience extends Set<Ear> implements Ear {
  event<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const ear of this) ear.event(name, event)
  }

  readonly report = (error: unknown): void => {
    for (const ear of this) ear.report(error)
  }
}
