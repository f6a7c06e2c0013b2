import {
  CairnError,
  type Input,
  type Json,
  type Memory,
  type Output,
  type Requester,
  tenantOf,
} from '@cairn/core/internal'

/** A memory whose metadata this package wrote. `update` and `supersede` refuse to change that. */
export type Held<Fields> = Omit<Memory, 'metadata'> & { metadata: Fields }

const PAGE = 200

/** Fields as they are stored: without those that have no value. */
export function asMetadata(fields: object): Record<string, Json> {
  return JSON.parse(JSON.stringify(fields))
}

export function held<Fields>(memory: Memory): Held<Fields> {
  return memory as Held<Fields>
}

/** The active memory of one of some kinds that an id names. `what` and `lister` are for the error. */
export async function heldAs<Fields>(
  bus: Requester,
  id: string,
  { kinds, what, lister }: { kinds: readonly string[]; what: string; lister: string },
): Promise<Held<Fields>> {
  const memory = await bus.request('get', { id })
  if (!kinds.includes(memory.kind)) {
    const message = `Memory ${id} is of the kind ${memory.kind}, and no ${what}.`
    throw new CairnError('INVALID_INPUT', message, `Use an id that ${lister} returned.`)
  }
  if (memory.status === 'active') return held(memory)
  throw new CairnError('INVALID_STATE', `The ${what} ${id} is ${memory.status}.`, 'Recover it first.')
}

/** For a job, whose memory may have been forgotten or erased since it was queued. */
export async function ifActive<Fields>(bus: Requester, id: string): Promise<Held<Fields> | undefined> {
  const memory = await bus.request('get', { id }).catch(unless('NOT_FOUND'))
  return memory?.status === 'active' ? held(memory) : undefined
}

/** For `catch`: an error with this code gives nothing, and any other is thrown on. */
export function unless(code: CairnError['code']): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof CairnError && error.code === code) return undefined
    throw error
  }
}

export async function lookUp(bus: Requester, scope: string, ids: string[]): Promise<Memory[]> {
  return ids.length === 0 ? [] : (await bus.request('store.lookup', { tenant: tenantOf(scope), ids })).memories
}

/** All that a listing holds, read as it is needed. */
export async function* each(bus: Requester, query: Input<'list'>): AsyncIterable<Memory> {
  let cursor: string | null = null
  do {
    const page: Output<'list'> = await bus.request('list', { limit: PAGE, ...query, cursor })
    yield* page.items
    cursor = page.cursor
  } while (cursor !== null)
}

/** An instant, so many milliseconds after another or after now. */
export function after(milliseconds: number, instant?: string): string {
  return new Date((instant === undefined ? Date.now() : Date.parse(instant)) + Math.ceil(milliseconds)).toISOString()
}

export function isPast(instant: string): boolean {
  return Date.parse(instant) <= Date.now()
}

/** The start of a text, on one line. */
export function brief(text: string, length: number): string {
  const line = text
    .slice(0, 4 * length)
    .replace(/\s+/g, ' ')
    .trim()
  const isWhole = line.length <= length && text.length <= 4 * length
  return isWhole ? line : `${line.slice(0, length).replace(/\p{Cs}$/u, '')}…`
}
