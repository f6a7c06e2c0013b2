import {
  CairnError,
  concernsOf,
  defaultLimits,
  type Input,
  isWithin,
  type Limits,
  notFound,
  type Operation,
  type OperationName,
  type Output,
  operations,
  parseInput,
  parseSelector,
  type Requester,
  shownTo,
} from '@cairn/core/internal'

/** The limits are for whoever serves the request to hold: they may have been raised there. */
const NO_LIMITS = Object.fromEntries(Object.keys(defaultLimits).map((name) => [name, Infinity])) as Limits

/** Given an ancestor, these read nothing below it. */
const READS_UPWARD = new Set(['recall', 'context', 'list'])

/**
 * Keeps requests to the subtree of `root`. Reads also see its ancestors, and any other id is a missing one. A principal
 * with grants would not do: a remote Cairn takes its principal from the key, and a bare bus may have no governance.
 */
export function confine(memory: Requester, root: string): Requester {
  const isVisible = (scope: string): boolean => isWithin(scope, root) || isWithin(root, scope)

  async function scopeOf(id: string): Promise<string> {
    const { scope } = await memory.request('get', { id })
    if (!isVisible(scope)) throw notFound(id)
    return scope
  }

  async function check(operation: Operation, input: Record<string, unknown>): Promise<void> {
    const { name, effect } = operation
    const concerns = concernsOf(operation, input)
    if (concerns.every(({ cited }) => cited)) {
      throw new CairnError('INVALID_INPUT', `Cannot ${name}: give an id or a scope.`, `Use the scope ${root}.`)
    }
    for (const { a, value, cited } of concerns) {
      if (a === 'memory') {
        const home = await scopeOf(value)
        if (effect !== 'read' && !cited && !isWithin(home, root))
          throw forbidden(`Cannot ${name} a memory of ${home}`, root)
        continue
      }
      const { path, subtree } = parseSelector(value)
      const allowed = READS_UPWARD.has(name) && !subtree ? isVisible(path) : isWithin(path, root)
      if (!allowed) throw forbidden(`Cannot ${name} in ${value}`, root)
    }
  }

  async function request(name: OperationName, given: unknown): Promise<unknown> {
    const operation: Operation = operations[name]
    // Parsing cleans names as well as values, so what is checked, and then sent, is the parsed input.
    const input = parseInput(operation, given, NO_LIMITS)
    await check(operation, input)
    if (name === 'erase') return eraseWithin(memory, input, root)
    const output = await memory.request(name, input as never)
    if (name === 'history') return { items: (output as Output<'history'>).items.filter((m) => isVisible(m.scope)) }
    return name === 'explain' ? visibleTrace(output as Output<'explain'>, isVisible) : output
  }

  return { request: request as Requester['request'] }
}

/** A cascade goes wherever it leads. What it takes outside the root is counted, and not named. */
async function eraseWithin(memory: Requester, input: Input<'erase'>, root: string): Promise<Output<'erase'>> {
  if (input.scrub) throw forbidden('Cannot scrub the whole database', root)
  const preview = await memory.request('erase', { ...input, dryRun: true })
  const items = shownTo({ id: root, grants: [{ scope: root, role: 'admin' }] }, preview.items ?? [])
  const named = new Set(items.map(({ id }) => id))
  const output = input.dryRun ? { ...preview, items } : await memory.request('erase', input)
  return { ...output, ids: output.ids.filter((id) => named.has(id)) }
}

/** Walks the sources again, so that one outside reads as one that is gone, and nothing behind it shows. */
function visibleTrace({ items }: Output<'explain'>, isVisible: (scope: string) => boolean): Output<'explain'> {
  const visible = new Map(items.filter(({ scope }) => isVisible(scope)).map((item) => [item.id, item]))
  const trace: Output<'explain'> = { items: [], erased: [] }
  const depths = new Map(items.slice(0, 1).map(({ id }) => [id, 0]))
  for (const [id, depth] of depths) {
    const item = visible.get(id)
    if (item) trace.items.push({ ...item, depth })
    else trace.erased.push(id)
    for (const source of item?.sources ?? []) if (!depths.has(source)) depths.set(source, depth + 1)
  }
  return trace
}

function forbidden(what: string, root: string): CairnError {
  return new CairnError('FORBIDDEN', `${what}: this server is confined to ${root}.`, `Use ${root} or a scope below it.`)
}
