import type { Output, Requester } from '@cairn/core'
import type { Page } from './lines.js'

type ChainHead = Output<'heads'>['items'][number]

const PAGE_ENTRIES = 1000

/** Each chain as it is stored, sound or not: its tenant, its entries up to a head, and that head. */
export async function* ledgerPages(requester: Requester, heads: ChainHead[]): AsyncIterable<Page> {
  for (const head of heads) {
    yield { lines: [{ tenant: { name: head.tenant, chain: head.chain } }], count: 0 }
    const { seq, hash } = yield* entryPages(requester, head, 0)
    yield { lines: [{ head: { seq, hash } }], count: 0 }
  }
}

/** Returns the head that it stopped at. */
async function* entryPages(requester: Requester, head: ChainHead, start: number): AsyncGenerator<Page, ChainHead> {
  const { tenant } = head
  const bodiless = new Set<string | null>()
  for (let after = start; after < head.seq; ) {
    const page = await requester.request('entries', { tenant, after, limit: PAGE_ENTRIES })
    const entries = page.items.filter(({ seq }) => seq <= head.seq)
    for (const { type, memory, body, hash } of entries) {
      if (body === null) bodiless.add(memory ?? hash)
      else if (type === 'erased') bodiless.delete(memory)
      else if (type === 'cleared') for (const [cleared] of body.matchAll(/[\da-f]{64}/g)) bodiless.delete(cleared)
    }
    yield { lines: entries.map((entry) => ({ entry })), count: entries.length }
    after = entries.at(-1)?.seq ?? head.seq
  }
  if (bodiless.size === 0) return head

  // A memory was erased while we read. The entry that says so lies past the head, and the export needs it to verify.
  const [latest] = (await requester.request('heads', { tenant })).items
  return latest && latest.seq > head.seq ? yield* entryPages(requester, latest, head.seq) : head
}
