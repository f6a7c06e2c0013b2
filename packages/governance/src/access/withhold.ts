import { type Call, canSee, type Memory, type Operation, type Output, type Sight } from '@cairn/core/internal'

/** An admin's operations reach private memories, to move or erase them. This keeps their words out of the answer. */
export async function withholding(call: Call, operation: Operation, output: unknown, sight: Sight): Promise<unknown> {
  if (operation.name !== 'entries') return withoutHidden(output, sight)
  const { items } = output as Output<'entries'>
  const ids = [...new Set(items.flatMap(({ memory }) => memory ?? []))]
  const located = await call.request('store.locate', { ids }, { within: operation })
  const hidden = new Set<string | null>(located.filter((memory) => !canSee(sight, memory)).map(({ id }) => id))
  // The header is enough to check the chain.
  return { items: items.map((entry) => (hidden.has(entry.memory) ? { ...entry, salt: null, body: null } : entry)) }
}

function withoutHidden(value: unknown, sight: Sight): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (isMemory(value)) return canSee(sight, value) ? value : undefined
  if (Array.isArray(value)) return value.map((item) => withoutHidden(item, sight)).filter((item) => item !== undefined)
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, withoutHidden(field, sight)]))
}

function isMemory(value: object): value is Memory {
  return 'text' in value && 'scope' in value && 'trust' in value
}
