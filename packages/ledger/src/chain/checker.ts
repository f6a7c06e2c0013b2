import {
  changeOf,
  type Entry,
  FORMAT_VERSION,
  GENESIS,
  type Head,
  type Problem,
  type Tenant,
} from '@cairn/core/internal'
import { commitmentTo, hashOf, isSalt } from './hash.js'

const MAX_PROBLEMS = 100

export interface Expectations {
  /** What the first entry given must follow, if it is not the first of the chain. */
  after?: Head
  /** Heads that the chain was signed at, and must pass through. */
  checkpoints?: Head[]
}

/** Checks one chain, an entry at a time, wherever the entries come from. */
export class ChainChecker {
  entries = 0
  last: Head
  private readonly problems: Problem[] = []
  /** The missing bodies that no erasure has yet accounted for: the first of each memory, and settings by their hash. */
  private readonly unexplained = new Map<string, Pick<Entry, 'seq' | 'memory'>>()
  /** Those still ahead, the nearest last. */
  private readonly checkpoints: Head[]

  constructor(
    private readonly tenant: Pick<Tenant, 'name' | 'chain'> & { head?: Head },
    { after = { seq: 0, hash: GENESIS }, checkpoints = [] }: Expectations = {},
  ) {
    this.last = after
    this.checkpoints = checkpoints.filter(({ seq }) => seq > after.seq).sort((a, b) => b.seq - a.seq)
  }

  /** What is wrong with the entries so far, taken by themselves. */
  get found(): readonly Problem[] {
    return this.problems
  }

  add(entry: Entry): void {
    this.checkLink(entry)
    this.checkBody(entry)
    const { head } = this.tenant
    if (entry.seq === head?.seq && entry.hash !== head.hash) {
      this.note('HEAD_MISMATCH', entry, 'is not the entry that the head of the chain names')
    }
    this.checkSigned(entry)
    this.entries += 1
    this.last = { seq: entry.seq, hash: entry.hash }
  }

  /** Returns the problems, the earliest first. `latest` is the head now, if the chain may have grown meanwhile. */
  finish(latest = this.tenant.head): Problem[] {
    for (const entry of this.unexplained.values()) {
      this.note('BODY_MISSING', entry, 'has lost its body, and no erasure accounts for that')
    }
    const { head = latest } = this.tenant
    const next = { seq: this.last.seq + 1 }
    const [furthest] = this.checkpoints
    if (head && this.last.seq < head.seq) this.note('ENTRY_MISSING', next, `is missing: the head is at ${head.seq}`)
    else if (furthest) this.note('TRUNCATED', next, `is missing: the chain was signed at ${furthest.seq}`)
    if (latest && this.last.seq > latest.seq) {
      this.note('HEAD_MISMATCH', { seq: latest.seq + 1 }, 'is past the head of the chain')
    } else if (latest?.seq === this.last.seq && latest.hash !== this.last.hash && this.problems.length === 0) {
      this.note('HEAD_MISMATCH', this.last, 'is not the entry that the head of the chain names')
    }
    return this.problems.toSorted((a, b) => (a.seq ?? 0) - (b.seq ?? 0))
  }

  private checkLink(entry: Entry): void {
    const expected = this.last.seq + 1
    if (entry.seq > expected) this.note('ENTRY_MISSING', { seq: expected }, 'is missing')
    else if (entry.seq < expected || entry.prev !== this.last.hash || entry.chain !== this.tenant.chain) {
      this.note('LINK_BROKEN', entry, 'does not follow the entry before it')
    }
    if (entry.format > FORMAT_VERSION) this.note('FORMAT_UNKNOWN', entry, `has the newer format ${entry.format}`)
    else if (hashOf(entry) !== entry.hash) this.note('HEADER_ALTERED', entry, 'does not match its hash')
  }

  private checkBody(entry: Entry): void {
    const { body, salt, memory, type, seq } = entry
    const subject = memory ?? entry.hash
    if (body !== null || salt !== null) {
      const intact = body !== null && salt !== null && isSalt(salt) && commitmentTo(body, salt) === entry.commitment
      if (!intact) this.note('BODY_ALTERED', entry, 'has a body that does not match its commitment')
      if (type === 'erased') this.unexplained.delete(subject)
      if (type === 'cleared' && intact) for (const hash of clearedBy(entry)) this.unexplained.delete(hash)
    } else if (type === 'erased' || type === 'cleared') this.note('BODY_MISSING', entry, 'has lost its body')
    else if (!this.unexplained.has(subject)) this.unexplained.set(subject, { seq, memory })
  }

  private checkSigned(entry: Entry): void {
    for (let next = this.checkpoints.at(-1); next && next.seq <= entry.seq; next = this.checkpoints.at(-1)) {
      this.checkpoints.pop()
      if (next.seq !== entry.seq || next.hash === entry.hash) continue
      this.note('REWRITTEN', entry, 'is not the one that was signed: it or an entry before it was rewritten')
    }
  }

  private note(code: string, { seq, memory }: { seq: number; memory?: string | null }, what: string): void {
    if (this.problems.length >= MAX_PROBLEMS) return
    const message = `Entry ${seq} ${what}.`
    this.problems.push({ tenant: this.tenant.name, code, message, seq, ...(memory && { id: memory }) })
  }
}

/** Only hashes: a memory's body is not excused by naming its id here. */
function clearedBy(entry: Entry): string[] {
  try {
    const change = changeOf(entry)
    return change?.type === 'cleared' ? change.body.entries.filter((hash) => /^[\da-f]{64}$/.test(hash)) : []
  } catch {
    return []
  }
}
