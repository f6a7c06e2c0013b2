import { audienceOf, isEntity, isWorking, linksOf, type Memory, type Standing } from '@cairn/core/internal'

/** What peers share of a memory and may change, by name. Each has a clock of its own, and so has each link. */
export type Fields = Map<string, unknown>

export const STANDING = 'standing'
export const AUDIENCE = 'audience'

/** Callers set these, so two values that were set apart are both kept. Of any other field, the later one holds. */
export const contested = ['tags', 'metadata', 'importance', 'pinned', 'expiresAt'] as const
const plain = [...contested, 'scope', 'at', 'heldAt', 'quotes', 'confidence'] as const

/** Each side draws its own graph, and a job acts on `replaces` where it was made. */
const OWN_LINKS = ['subject', 'object', 'replaces']
const LINK = /^(\S+) (\S+)$/

/** Work in hand has one owner, a private memory one reader, and entities are drawn again from the claims. */
export function travels(memory: Memory): boolean {
  return !isWorking(memory) && !isEntity(memory) && memory.privateTo === undefined && !memory.private
}

export function isAdmitted({ status }: Pick<Memory, 'status'>): boolean {
  return status !== 'candidate' && status !== 'rejected'
}

export function linkField(type: string, to: string): string {
  return `${type} ${to}`
}

export function isField(name: string): boolean {
  const [, type] = LINK.exec(name) ?? []
  return type === undefined ? [...plain, STANDING, AUDIENCE].includes(name) : !OWN_LINKS.includes(type)
}

export function standingOf(memory: Memory): Standing {
  const { status, supersededBy, validTo } = memory
  return {
    status: isAdmitted(memory) ? status : 'active',
    ...(supersededBy && { supersededBy }),
    ...(validTo && { validTo }),
  }
}

export function fieldsOf(memory: Memory): Fields {
  const links = linksOf(memory).map(({ type, to, label = '' }): [string, unknown] => [linkField(type, to), label])
  return new Map([
    ...plain.map((name): [string, unknown] => [name, memory[name]]),
    [STANDING, standingOf(memory)],
    [AUDIENCE, audienceOf(memory)],
    ...links.filter(([name]) => isField(name)),
  ])
}

/** A memory with some of its fields replaced. Its standing is left to admission. */
export function withFields(memory: Memory, fields: Fields): Memory {
  const links = new Map(linksOf(memory).map((link) => [linkField(link.type, link.to), link]))
  const next: Record<string, unknown> = { ...memory }
  for (const [name, value] of fields) {
    const [, type, to] = LINK.exec(name) ?? []
    if (type && to && value === undefined) links.delete(name)
    else if (type && to) links.set(name, { type, to, ...(value !== '' && { label: String(value) }) })
    else if (name === AUDIENCE) Object.assign(next, { classification: undefined, purposes: undefined }, value)
    else if (name !== STANDING) next[name] = value
  }
  const sources = [...links.values()].filter(({ type }) => type === 'source').map(({ to }) => to)
  const others = [...links.values()].filter(({ type }) => type !== 'source')
  return present({ ...next, sources: unlessEmpty(sources), links: unlessEmpty(others) })
}

/** Without the links that stay on their own side. */
export function withSharedLinks(memory: Memory): Memory {
  const links = memory.links?.filter(({ type, to }) => isField(linkField(type, to)))
  return present({ ...memory, links: unlessEmpty(links ?? []) })
}

/** As the store will give it back: without the fields that are undefined. */
export function present(memory: object): Memory {
  return Object.fromEntries(Object.entries(memory).filter(([, value]) => value !== undefined)) as Memory
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined
}
