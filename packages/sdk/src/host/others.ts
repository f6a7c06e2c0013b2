import type { Bus, Events } from '@cairn/core'
import type { Store } from '@cairn/store'

type Stored = Events['stored']

/** Puts what other processes store on a bus, for as long as somebody listens and the database is open. */
export class Others {
  /** By tenant, the commits of this process that the feed has yet to reach. Those have been heard already. */
  private readonly own = new Map<string, [first: number, last: number][]>()
  private following: AbortController | undefined
  private listeners = 0

  constructor(
    private readonly follow: Store['follow'],
    private readonly bus: Bus,
  ) {
    bus.on('stored', (event) => this.noteOwn(event))
  }

  /** Returns a function that stops listening, to be called once. */
  listen(): () => void {
    if (this.listeners++ === 0 && this.follow) {
      this.following = new AbortController()
      void this.follow(this.tell, this.report, this.following.signal)
    }
    return () => {
      if (--this.listeners === 0) this.stop()
    }
  }

  private noteOwn({ tenant, entries }: Stored): void {
    const [first, last] = [entries[0], entries.at(-1)]
    if (!this.following || !first || !last) return
    const commits = this.own.get(tenant) ?? []
    commits.push([first.seq, last.seq])
    this.own.set(tenant, commits)
  }

  private stop(): void {
    this.following?.abort()
    this.following = undefined
    this.own.clear()
  }

  private readonly tell = ({ tenant, entries }: Stored): void => {
    const commits = this.own.get(tenant) ?? []
    const news = entries.filter(({ seq }) => !commits.some(([first, last]) => seq >= first && seq <= last))
    if (news.length > 0) this.bus.emit('stored', { tenant, entries: news })
    const later = commits.filter(([, last]) => last > (entries.at(-1)?.seq ?? 0))
    if (later.length > 0) this.own.set(tenant, later)
    else this.own.delete(tenant)
  }

  /** After a restore the old numbers mean other entries, and to hear one twice is better than not at all. */
  private readonly report = (error: unknown): void => {
    this.own.clear()
    this.bus.report(error)
  }
}
