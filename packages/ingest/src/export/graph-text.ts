import {
  CairnError,
  type Edge,
  edgesOf,
  evidenceKinds,
  type Input,
  isEvidence,
  type Memory,
  type Output,
  type Requester,
} from '@cairn/core/internal'
import { emptyScope } from './memory-pages.js'

const PAGE_MEMORIES = 500

export const nodeFields = ['kind', 'text', 'aliases', 'scope', 'trust', 'at', 'speaker', 'tags', 'predicate'] as const

/** How a format writes a graph: all its nodes come before its edges. */
export interface Notation {
  opening: string
  node(memory: Memory): string
  edge(edge: Edge): string
  closing: string
}

/**
 * The active memories of a scope and the links among them, with only the evidence that has a link. It reads the scope
 * more than once, so as to hold nothing but ids, and no edge that it writes lacks an end.
 */
export async function* graphText(
  requester: Requester,
  scope: string | undefined,
  notation: Notation,
  onCount: (count: number) => void,
): AsyncIterable<string> {
  if (scope === undefined) {
    throw new CairnError('INVALID_INPUT', 'A graph is exported by scope.', 'Give one, such as acme or acme/**.')
  }
  const everything = { scope, structural: true }
  const written = new Set<string>()
  const wanted = new Set<string>()
  const nodes = (memories: Memory[]): string => {
    for (const { id } of memories) written.add(id)
    onCount(written.size)
    return memories.map(notation.node).join('')
  }

  // Held back until the first page has come, so that an export that cannot start writes nothing.
  let opening = notation.opening
  for await (const page of pages(requester, everything)) {
    if (opening && page.length === 0) throw emptyScope(scope)
    for (const { from, to } of page.flatMap(edgesOf)) wanted.add(from).add(to)
    yield opening + nodes(page.filter((memory) => !isEvidence(memory)))
    opening = ''
  }
  for await (const page of pages(requester, { scope, kind: [...evidenceKinds] })) {
    yield nodes(page.filter(({ id }) => wanted.has(id)))
  }
  for await (const page of pages(requester, everything)) {
    const edges = page.flatMap(edgesOf).filter(({ from, to }) => written.has(from) && written.has(to))
    yield edges.map(notation.edge).join('')
  }
  yield notation.closing
}

async function* pages(requester: Requester, query: Input<'list'>): AsyncIterable<Memory[]> {
  let cursor: string | null = null
  do {
    const page: Output<'list'> = await requester.request('list', {
      ...query,
      order: 'oldest',
      limit: PAGE_MEMORIES,
      cursor,
    })
    yield page.items
    cursor = page.cursor
  } while (cursor !== null)
}
