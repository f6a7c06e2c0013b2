import { CairnError, memorySchema, type Output, type Requester } from '@cairn/core/internal'
import type { Page } from './lines.js'

const PAGE_MEMORIES = 200

/** A scope's memories, whatever their status, oldest first. */
export async function* memoryPages(requester: Requester, scope: string): AsyncIterable<Page> {
  const status = memorySchema.shape.status.options.filter((name) => name !== 'erased')
  let cursor: string | null = null
  do {
    const query = { scope, status, structural: true, order: 'oldest', limit: PAGE_MEMORIES } as const
    const page: Output<'list'> = await requester.request('list', { ...query, cursor })
    // A mistyped scope must not pass for a copy of an empty one.
    if (cursor === null && page.items.length === 0) throw emptyScope(scope)
    yield { lines: page.items.map((memory) => ({ memory })), count: page.items.length }
    cursor = page.cursor
  } while (cursor !== null)
}

/** One person's memories, each with why it is theirs. Those that the caller may not read are counted on a line of their own. */
export async function* personPages(
  requester: Requester,
  scope: string,
  person: string | string[],
): AsyncIterable<Page> {
  const { items = [], count } = await requester.request('erase', { scope, person, dryRun: true })
  let withheld = count - items.length
  for (let start = 0; start < items.length; start += PAGE_MEMORIES) {
    const read = items.slice(start, start + PAGE_MEMORIES).map(async ({ id, why }) => {
      const memory = await requester.request('get', { id }).catch(unlessMissing)
      if (!memory) withheld += 1
      return memory ? [{ memory, why }] : []
    })
    const lines = (await Promise.all(read)).flat()
    yield { lines, count: lines.length }
  }
  if (withheld > 0) yield { lines: [{ withheld }], count: 0 }
}

function unlessMissing(error: unknown): undefined {
  if (CairnError.from(error).code !== 'NOT_FOUND') throw error
  return undefined
}

export function emptyScope(scope: string): CairnError {
  const hint = 'List the scopes to see which exist. End a scope with /** to take in the ones below it.'
  return new CairnError('NOT_FOUND', `The scope ${JSON.stringify(scope)} holds no memories.`, hint)
}
