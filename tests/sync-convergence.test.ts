import { tenantOf } from '@cairn/core/internal'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { everything, meet, newScope, nodes } from './support/nodes.js'

const all = (await nodes(3)).map(({ memory }) => memory)
const [, , strict] = all

const step = fc.record({
  act: fc.constantFrom(
    ...['remember', 'remember', 'keyed', 'keyed', 'capture', 'cite', 'supersede', 'update', 'update'],
    ...['forget', 'recover', 'erase', 'erase', 'review', 'resolve', 'push', 'pull', 'both', 'both', 'both', 'both'],
  ),
  node: fc.nat(2),
  pick: fc.nat(1000),
  word: fc.constantFrom('red', 'green', 'blue'),
})

/** All but admission, and what each side counts for itself. */
const contentOf = ({ id, origin, kind, text, key, lineage, tags, sources = [], links = [] }) => ({
  ...{ id, origin, kind, text, key, lineage, tags },
  pointers: [...sources, ...links.map(({ type, to }) => type + to)].sort(),
})

test('three nodes converge on content and erasures, and admission stays local', { timeout: 120_000 }, async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 40 }), async (steps) => {
    const scope = newScope()
    await strict.configure({ scope, gate: { stated: 'person' } })
    const [erased, approved] = [new Set<string>(), new Set<string>()]

    // Two nodes are partitioned for as long as no step syncs them, and a one-way sync is half a link.
    for (const [index, { act, node, pick, word }] of steps.entries()) {
      const [memory, peer] = [all[node], all[(node + 1 + (pick % 2)) % 3]]
      const held = (await everything(memory, scope)).sort((a, b) => a.at.localeCompare(b.at))
      const { id } = held[pick % held.length] ?? { id: 'none' }
      const acts = {
        remember: () => memory.remember({ scope, text: `${word} ${pick % 3}` }),
        keyed: () => memory.remember({ scope, key: 'colour', text: word }),
        capture: () => memory.capture({ scope, session: word, turns: [{ speaker: 'Ana', text: word, key: 'first' }] }),
        cite: () => memory.remember({ scope, text: `drawn ${index}`, sources: [id] }),
        supersede: () => memory.supersede({ id, text: `${word} ${index}` }),
        update: () => memory.update({ id, tags: [word] }),
        forget: () => memory.forget({ id }),
        recover: () => memory.recover({ id }),
        resolve: () => memory.resolve({ id }),
        review: () => memory.review({ id, verdict: 'approve' }).then(() => memory === strict && approved.add(id)),
        erase: async () => (await memory.erase({ id })).ids.map((each) => erased.add(each)),
      }
      if (acts[act]) await acts[act]().catch(({ code }) => expect(code).toMatch(/^(NOT_FOUND|INVALID_STATE)$/))
      else expect((await meet(memory, peer, scope, { direction: act })).problems).toEqual([])
    }

    // The first and the last never meet again, so all between them is relayed.
    const heads = () => Promise.all(all.map((memory) => memory.heads({ tenant: tenantOf(scope) })))
    const heal = async () => [await meet(all[0], all[1], scope), await meet(all[1], all[2], scope)]
    for (let round = 0; round < 3; round++) await heal()
    const healed = await heads()
    await heal()
    expect(await heads()).toEqual(healed)

    const [first, second, third] = await Promise.all(all.map((memory) => everything(memory, scope)))
    expect(second.map(contentOf)).toEqual(first.map(contentOf))
    expect(third.map(contentOf)).toEqual(first.map(contentOf))
    expect(first.filter(({ id }) => erased.has(id))).toEqual([])
    const isIn = ({ status }) => status !== 'candidate' && status !== 'rejected'
    const standing = (memories) => memories.map(({ status, supersededBy }) => [status, supersededBy])
    if (first.every(isIn) && second.every(isIn)) expect(standing(second)).toEqual(standing(first))
    // A conflict's second version is made from one that was let in.
    const letIn = third.filter((each) => each.kind !== 'turn' && isIn(each) && !approved.has(each.id))
    expect(
      letIn.filter(
        ({ parents = [], text }) => !third.some((p) => parents.includes(p.id) && p.text === text && isIn(p)),
      ),
    ).toEqual([])
    expect(third.filter(({ trust, id }) => trust === 'reviewed' && !approved.has(id))).toEqual([])
    for (const memory of all) expect(await memory.verify({ tenant: tenantOf(scope) })).toMatchObject({ ok: true })
  })

  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 4),
    endOnFailure: true,
  })
})
