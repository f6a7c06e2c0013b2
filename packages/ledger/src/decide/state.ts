import {
  type Change,
  contentIdentity,
  evolve,
  type Found,
  isSelected,
  keyIdentity,
  lineageOf,
  type Memory,
  notFound,
  type Settings,
  type SettingsByScope,
  settingsOf,
  statementIdentity,
  statementOf,
  topicIdentity,
} from '@cairn/core/internal'

/**
 * The part of a tenant that some commands were looked up for. Each command's changes are applied to it, so the next
 * command of the same commit decides as if they were already stored.
 */
export class State {
  private readonly memories = new Map<string, Memory>()
  /** Every id that has ever had an identity. It may have lost it since, so readers check. */
  private readonly byIdentity = new Map<string, Set<string>>()
  private readonly erased: Map<string, string>
  private settings: SettingsByScope

  constructor(found: Partial<Found> = {}) {
    this.erased = new Map(found.erased)
    this.settings = found.settings ?? {}
    for (const memory of found.memories ?? []) this.put(memory)
  }

  /** A copy to try changes on: a command that fails half-way must leave no trace for the next. */
  fork(): State {
    return new State({ memories: [...this.memories.values()], erased: this.erased, settings: this.settings })
  }

  find(id: string | undefined): Memory | undefined {
    return id === undefined ? undefined : this.memories.get(id)
  }

  get(id: string): Memory {
    const memory = this.find(id)
    if (!memory) throw notFound(id)
    return memory
  }

  /** The active memory under a key, or else the last one that held it. */
  holderOf(key: string | undefined): Memory | undefined {
    const holders = this.having(key).filter((memory) => keyIdentity(memory) === key)
    return holders.find(isActive) ?? holders.findLast((memory) => !memory.supersededBy) ?? holders.at(-1)
  }

  /** The id of the erased memory that held a key. */
  erasedUnder(key: string | undefined): string | undefined {
    return key === undefined ? undefined : this.erased.get(key)
  }

  withContent(content: string | undefined): Memory[] {
    return this.having(content).filter((memory) => contentIdentity(memory) === content)
  }

  /** The claims that have a `topicIdentity` or a `statementIdentity`. */
  about(topic: string): Memory[] {
    return this.having(topic).filter((memory) => topicsOf(memory).includes(topic))
  }

  activeIn(lineage: string): Memory[] {
    return [...this.memories.values()].filter((memory) => isActive(memory) && lineageOf(memory) === lineage)
  }

  within(selector: string): Memory[] {
    return [...this.memories.values()].filter(({ scope }) => isSelected(scope, selector))
  }

  settingsOf(scope: string): Settings {
    return settingsOf(scope, this.settings)
  }

  settingsOn(scope: string): Partial<Settings> {
    return (Object.hasOwn(this.settings, scope) && this.settings[scope]) || {}
  }

  apply(change: Change): void {
    if (change.type === 'configured') {
      this.settings = { ...this.settings, [change.body.scope]: change.body.settings }
      return
    }
    if (change.type === 'cleared') return
    const before = this.memories.get(change.memory)
    const after = evolve(before, change)
    // As the store will give it back: without the fields that are undefined.
    if (after) this.put(Object.fromEntries(Object.entries(after).filter(([, value]) => value !== undefined)) as Memory)
    else if (before) this.erase(before)
  }

  private put(memory: Memory): void {
    this.memories.set(memory.id, memory)
    for (const identity of [keyIdentity(memory), contentIdentity(memory), ...topicsOf(memory)]) {
      if (identity) this.byIdentity.set(identity, (this.byIdentity.get(identity) ?? new Set<string>()).add(memory.id))
    }
  }

  private erase(memory: Memory): void {
    this.memories.delete(memory.id)
    const key = keyIdentity(memory)
    if (key) this.erased.set(key, memory.id)
  }

  private having(identity: string | undefined): Memory[] {
    const ids = (identity && this.byIdentity.get(identity)) || []
    return [...ids].flatMap((id) => this.memories.get(id) ?? [])
  }
}

function topicsOf(memory: Memory): string[] {
  const statement = statementOf(memory)
  return statement ? [topicIdentity(memory.scope, statement), statementIdentity(memory.scope, statement)] : []
}

function isActive(memory: Memory): boolean {
  return memory.status === 'active'
}
