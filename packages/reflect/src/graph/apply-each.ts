import { CairnError, type ErrorCode, type Requester, type Step } from '@cairn/core/internal'

/** Writes that are made at once share a commit. */
const WRITES_AT_ONCE = 100

const OVERTAKEN: ErrorCode[] = ['NOT_FOUND', 'VERSION_CONFLICT', 'INVALID_STATE']

/** For work that was planned on a memory which has since been changed or erased, and so is no longer wanted. */
export function unlessOvertaken(error: unknown): undefined {
  if (error instanceof CairnError && OVERTAKEN.includes(error.code)) return undefined
  throw error
}

/** Makes a write of its own for each item, and returns the items whose write was not overtaken. */
export async function applyEach<Item>(
  bus: Requester,
  tenant: string,
  items: Item[],
  stepsOf: (item: Item) => Step[],
): Promise<Item[]> {
  const done: Item[] = []
  for (let start = 0; start < items.length; start += WRITES_AT_ONCE) {
    const batch = items.slice(start, start + WRITES_AT_ONCE)
    const results = await Promise.all(
      batch.map((item) => bus.request('ledger.apply', { tenant, steps: stepsOf(item) }).catch(unlessOvertaken)),
    )
    done.push(...batch.filter((_, index) => results[index]))
  }
  return done
}
