import { type Entry, FORMAT_VERSION, GENESIS, type Head, type Problem, type Tenant } from '@cairn/core'
import { commitmentTo, hashOf } from './hash.js'

const MAX_PROBLEMS = 100

/** Checks one chain, an entry at a time, wherever the entries come from. */
export class ChainChecker {
  entries = 0
  last: Head = { seq: 0, hash: GENESIS }
  private readonly problems: Problem[] = []
  /** For each memory with a missing body that no erasure has yet accounted for, its first such entry. */
  private readonly unexplained = new Map<string, number>()

  constructor(private readonly tenant: Tenant) {}

  add(entry: Entry): void {
    this.checkLink(entry)
    this.checkBody(entry)
    if (entry.seq === this.tenant.head.seq && entry.hash !== this.tenant.head.hash) {
      this.found('HEAD_MISMATCH', entry, 'is not the entry that the head of the chain names')
    }
    this.entries += 1
    this.last = { seq: entry.seq, hash: entry.hash }
  }

  /** Returns the problems, the earliest first. `latest` is the head now, if the chain may have grown meanwhile. */
  finish(latest: Head = this.tenant.head): Problem[] {
    for (const [memory, seq] of this.unexplained) {
      this.found('BODY_MISSING', { seq, memory }, 'has lost its body, and no erasure accounts for that')
    }
    if (this.last.seq < this.tenant.head.seq) {
      this.found('ENTRY_MISSING', { seq: this.last.seq + 1 }, `is missing: the head is at ${this.tenant.head.seq}`)
    }
    if (this.last.seq > latest.seq)
      this.found('HEAD_MISMATCH', { seq: latest.seq + 1 }, 'is past the head of the chain')
    return this.problems.toSorted((a, b) => (a.seq ?? 0) - (b.seq ?? 0))
  }

  private checkLink(entry: Entry): void {
    const expected = this.last.seq + 1
    if (entry.seq > expected) this.found('ENTRY_MISSING', { seq: expected }, 'is missing')
    else if (entry.seq < expected || entry.prev !== this.last.hash || entry.chain !== this.tenant.chain) {
      this.found('LINK_BROKEN', entry, 'does not follow the entry before it')
    }
    if (entry.format > FORMAT_VERSION) this.found('FORMAT_UNKNOWN', entry, `has the newer format ${entry.format}`)
    else if (hashOf(entry) !== entry.hash) this.found('HEADER_ALTERED', entry, 'does not match its hash')
  }

  private checkBody(entry: Entry): void {
    const { body, salt, memory } = entry
    if (body !== null || salt !== null) {
      const intact = body !== null && salt !== null && commitmentTo(body, salt) === entry.commitment
      if (!intact) this.found('BODY_ALTERED', entry, 'has a body that does not match its commitment')
      if (entry.type === 'erased' && memory !== null) this.unexplained.delete(memory)
    } else if (memory === null) this.found('BODY_MISSING', entry, 'has lost its body')
    else if (!this.unexplained.has(memory)) this.unexplained.set(memory, entry.seq)
  }

  private found(code: string, { seq, memory }: { seq: number; memory?: string | null }, what: string): void {
    if (this.problems.length >= MAX_PROBLEMS) return
    this.problems.push({
      tenant: this.tenant.name,
      code,
      message: `Entry ${seq} ${what}.`,
      seq,
      ...(memory && { id: memory }),
    })
  }
}
