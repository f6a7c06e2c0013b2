import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'

const STATUSES = ['candidate', 'active', 'rejected', 'superseded', 'trashed']

/** Any sequence of writes to one tenant. */
export const anyHistory = fc.array(
  fc.record({
    name: fc.constantFrom(
      ...'remember remember capture capture supersede update forget recover propose review erase move configure'.split(
        ' ',
      ),
    ),
    scope: fc.constantFrom('', '/a', '/a/b', '/c'),
    text: fc.constantFrom('red kettles', 'blue kettle', 'die roten Häuser', '汇率 rate'),
    key: fc.constantFrom(undefined, 'k1', 'k2'),
    pick: fc.nat(),
  }),
  { minLength: 5, maxLength: 25, size: 'max' },
)

/** Makes the writes, of which some are refused. Returns a time from the middle of them. */
export async function play(memory, tenant, history) {
  const ids = [(await memory.remember({ scope: tenant, text: 'the first kettle' })).id]
  let midway = ''
  for (const [index, { name, text, key, pick, ...step }] of history.entries()) {
    const [scope, id] = [tenant + step.scope, ids[pick % ids.length]]
    const input = {
      remember: { scope, text, key, sources: [id] },
      propose: { scope, text, key },
      capture: {
        scope,
        session: 's',
        turns: [
          { speaker: 'Ana', text, key },
          { speaker: 'Bo', text: 'a kettle?' },
        ],
      },
      supersede: { id, text },
      update: { id, tags: [text], pinned: pick % 2 === 0 },
      review: { id, verdict: pick % 3 ? 'approve' : 'reject' },
      move: { from: scope, to: `${tenant}/c` },
      configure: { scope, language: pick % 2 ? 'german' : 'none' },
    }[name] ?? { id }
    const result = await memory[name](input).catch((error) => {
      if (!['INVALID_STATE', 'NOT_FOUND', 'KEY_CONFLICT'].includes(error.code)) throw error
    })
    if (name !== 'erase') ids.push(...(result?.ids ?? (result?.id ? [result.id] : [])))
    if (index === history.length >> 1) midway = await setTimeout(2).then(() => new Date().toISOString())
  }
  return midway
}

/** All that reads can tell of a tenant, now and as it was known at some time. */
export async function stateOf(memory, tenant, knownAt) {
  const all = { scope: `${tenant}/**`, status: STATUSES }
  const found = async (query) => {
    const { hits } = await memory.recall({ ...all, query, limit: 100 })
    return hits.map(({ id, why }) => `${id} ${why.terms}`).sort()
  }
  return {
    heads: await memory.heads({ tenant }),
    now: await memory.list({ ...all, limit: 1000 }),
    earlier: await memory.list({ ...all, limit: 1000, knownAt }),
    scopes: await memory.scopes({ scope: tenant }),
    settings: await memory.configure({ scope: `${tenant}/a/b` }),
    hits: [await found('kettle'), await found('Haus 汇率')],
  }
}
