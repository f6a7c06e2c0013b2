import { setTimeout } from 'node:timers/promises'
import { modelAvailable, scriptedModel } from '@cairn/llm/testing'
import { describe, expect, test } from 'vitest'
import { connect, serve } from '../packages/mcp/src/client.fixture.js'
import { backends, open, openForFile } from './support/index.js'
import { actingAs } from './support/principals.js'

const url = await backends.at(-1).url()
const options = { url, embedder: 'none', reranker: 'none', worker: false }
const memory = await openForFile(options)
const hasModel = await modelAvailable()

const cards = [
  {
    name: 'tester',
    url: 'https://tester.example/a2a',
    capabilities: { streaming: true },
    skills: [
      { id: 'load', name: 'Load trials' },
      { id: 'unit', name: 'Unit tests', description: 'Writes tests for a parser' },
    ],
  },
  { name: 'translator', skills: [{ id: 'de', name: 'Translation', tags: ['German'] }] },
]

async function withCards(scope) {
  for (const card of cards) await memory.registerAgent({ scope, card })
  return scope
}

const entriesIn = async (tenant) => (await memory.heads({ tenant })).items[0].seq
const taskIn = async (scope) => (await memory.listTasks({ scope })).items[0]

describe('agents', () => {
  test('a card is kept whole, is inherited, and replaces only the card of its name', async () => {
    const scope = await withCards('cards')
    const fact = await memory.remember({ scope, key: 'tester', text: 'The tester is slow' })

    await memory.registerAgent({ scope, card: { name: 'translator', skills: [] } })

    const { items } = await memory.listAgents({ scope: 'cards/below' })
    expect(items.map(({ card }) => card)).toEqual([cards[0], { name: 'translator', skills: [] }])
    expect((await memory.recall({ scope, query: 'tester' })).hits.map(({ id }) => id)).toEqual([fact.id])
  })

  test("a writer cannot take over another's card", async () => {
    const scope = await withCards('owned')
    const rival = actingAs(memory, 'agent:rival', { scope, role: 'writer' })

    await expect(rival.registerAgent({ scope, card: cards[0] })).rejects.toMatchObject({ code: 'FORBIDDEN' })
    const [{ id }] = (await rival.listAgents({ scope })).items
    await expect(rival.update({ id, metadata: {} })).rejects.toMatchObject({ code: 'INVALID_STATE' })
    await expect(rival.supersede({ id, text: 'Mine' })).rejects.toMatchObject({ code: 'INVALID_STATE' })
  })

  test('route names the words and the skill that decided, or no agent', async () => {
    const scope = await withCards('routing')

    const routed = await memory.route({ scope, query: 'Test the new parser' })

    expect(routed).toMatchObject({ agent: { name: 'tester' }, by: 'search', candidates: [{ name: 'tester' }] })
    expect(routed.reason).toMatch(/parser.*"Unit tests"/)
    expect((await memory.route({ scope, query: 'Bake bread' })).agent).toBeNull()
  })

  test.runIf(hasModel)('with the model, route goes by meaning too', async () => {
    const own = await open({ ...options, url: await backends.at(-1).url(), embedder: 'local' })
    for (const card of cards) await own.registerAgent({ card })

    const routed = await own.route({ query: 'Put this letter into Spanish' })

    expect(routed).toMatchObject({ agent: { name: 'translator' }, reason: 'Its card is the nearest in meaning.' })
    expect((await own.route({ query: 'Walk the dog' })).agent).toBeNull()
  })

  test('an LLM chooses if there is one, and the search if it names no agent that exists', async () => {
    const scope = await withCards('asked')
    let agent = 2
    const llm = scriptedModel(() => JSON.stringify({ agent, reason: 'It is in German.' }))
    const asking = await open({ ...options, llm: { models: [llm], cache: false, retries: 0 } })

    const chosen = await asking.route({ scope, query: 'Test this: Guten Tag' })
    agent = 7
    const fallen = await asking.route({ scope, query: 'Test this: Guten Tag' })

    expect(chosen).toMatchObject({ agent: { name: 'translator' }, by: 'llm', reason: 'It is in German.' })
    expect(fallen).toMatchObject({ agent: { name: 'tester' }, by: 'search', degraded: [{ source: 'llm' }] })
  })
})

describe('tasks', () => {
  test('of agents that claim at once through two replicas, exactly one gets each task', async () => {
    const scope = 'race'
    const replica = await open(options)
    for (const text of ['One', 'Two', 'Three']) await memory.createTask({ scope, text })

    const claims = await Promise.all(
      Array.from({ length: 12 }, (_, n) => (n % 2 ? memory : replica).claimTask({ scope, agent: `a${n}` })),
    )

    expect(claims.flatMap(({ task }) => task?.text ?? []).sort()).toEqual(['One', 'Three', 'Two'])
  })

  test('a result is remembered with its author, and retries change nothing', async () => {
    const scope = 'result'
    const bo = actingAs(memory, 'agent:bo', { scope, role: 'writer' })
    const { id } = await memory.createTask({ scope, text: 'Count the kettles' })

    const claim = await bo.claimTask({ scope, requestId: 'claim' })
    expect(await bo.claimTask({ scope, requestId: 'claim' })).toEqual(claim)
    const update = { id, lease: claim.lease, result: 'There are 12', tokensUsed: 5, requestId: 'done' }
    await expect(memory.updateTask(update)).rejects.toMatchObject({ code: 'INVALID_STATE' })
    const done = await bo.updateTask(update)

    expect(await bo.updateTask(update)).toEqual(done)
    expect(done).toMatchObject({ stage: 'done', holder: 'bo', tokensUsed: 5, result: { text: 'There are 12' } })
    const { hits } = await memory.recall({ scope, query: 'kettles' })
    expect(hits).toMatchObject([{ text: 'There are 12', author: 'agent:bo', speaker: 'bo', sources: [id] }])
  })

  test('renewals keep a task past its first lease, and add nothing to the ledger', async () => {
    const scope = 'renewed'
    const { id } = await memory.createTask({ scope, text: 'Wait' })
    const { lease, task } = await memory.claimTask({ scope, leaseSeconds: 2 })
    const entries = await entriesIn(scope)

    while (Date.now() <= Date.parse(task.leaseUntil)) await memory.updateTask({ id, lease }).then(() => setTimeout(200))
    await memory.updateTask({ id, lease, tokensUsed: 7 })
    await memory.settle()

    expect(await taskIn(scope)).toMatchObject({ stage: 'claimed', tokensUsed: 7 })
    expect(await entriesIn(scope)).toBe(entries)
  })

  test('one whose holder dies or fails is offered again, then escalated, and a late result is refused', async () => {
    const scope = 'dying'
    const { id } = await memory.createTask({ scope, text: 'Fragile', agent: 'ann' })
    expect((await memory.claimTask({ scope, agent: 'bo' })).task).toBeNull()

    const dead = await memory.claimTask({ scope, agent: 'ann', leaseSeconds: 0.001 })
    const second = await memory.claimTask({ scope, agent: 'bo' })
    const late = memory.updateTask({ id, lease: dead.lease, result: 'Late' })
    await expect(late).rejects.toMatchObject({ code: 'INVALID_STATE' })
    expect(await memory.updateTask({ id, lease: second.lease, error: 'No disk' })).toMatchObject({ stage: 'open' })
    await memory.claimTask({ scope, task: id, leaseSeconds: 0.001 })
    await memory.settle()

    expect(await taskIn(scope)).toMatchObject({ stage: 'escalated', attempts: 3, error: 'The lease ran out.' })
    expect((await memory.claimTask({ scope })).task).toBeNull()
    const { items } = await memory.timeline({ scope })
    expect(items.map(({ event }) => event).join()).toBe('escalated,claimed,updated,claimed,updated,claimed,recorded')
    expect(await memory.updateTask({ id, stage: 'open' })).toMatchObject({ stage: 'open', attempts: 0 })
    expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true })
  })

  test("subtasks share their parent's correlation id and budget, also when made at once", async () => {
    const scope = 'budget'
    const job = await memory.createTask({ scope, text: 'Job', tokenBudget: 100, agent: 'boss' })
    const part = { scope, text: 'Part', parent: job.id, tokenBudget: 40 }

    const made = await Promise.allSettled([1, 2, 3].map(() => memory.createTask(part)))

    expect(made.map(({ reason }) => reason?.code).sort()).toEqual(['BUDGET_EXCEEDED', undefined, undefined])
    const { items } = await memory.listTasks({ scope, correlationId: job.id })
    expect(items.map(({ tokensLeft }) => tokensLeft)).toEqual([40, 40, 20])

    const { task, lease } = await memory.claimTask({ scope })
    const { id } = task
    await expect(memory.updateTask({ id, lease, tokensUsed: 41 })).rejects.toMatchObject({ code: 'BUDGET_EXCEEDED' })
    expect((await memory.listTasks({ scope, stage: 'escalated' })).items).toMatchObject([{ id, tokensUsed: 41 }])
    for (const tokenBudget of [undefined, 61]) {
      await expect(memory.updateTask({ id, stage: 'open', tokenBudget })).rejects.toMatchObject({
        code: 'BUDGET_EXCEEDED',
      })
    }
    expect(await memory.updateTask({ id, stage: 'open', tokenBudget: 60 })).toMatchObject({ tokensLeft: 19 })
  })

  test('an update that is unclear, or not of a task, is refused', async () => {
    const scope = 'unclear'
    const { id } = await memory.createTask({ scope, text: 'Job' })
    const fact = await memory.remember({ scope, text: 'No task' })

    for (const input of [{ id }, { id, lease: 'x', result: 'a', error: 'b' }, { id: fact.id, stage: 'cancelled' }]) {
      await expect(memory.updateTask(input)).rejects.toMatchObject({ code: 'INVALID_INPUT' })
    }
  })
})

test('the opt-in tools serve an MCP client, within its scope and under its name', async () => {
  const outside = await memory.createTask({ scope: 'tools/other', text: 'Not yours' })
  const tiers = ['sessions', 'continuity', 'agents']
  const { call, tools } = await connect(await serve(memory, { scope: 'tools/own', agent: 'scout', tiers }))
  const data = async (tool, input = {}) => {
    const answer = await call(tool, input)
    expect(answer.isError, answer.text).toBeFalsy()
    return answer.data
  }

  const { session } = await data('startSession')
  await data('updateSession', { session, followUps: [{ kind: 'task', text: 'Map the cave' }], state: null })
  const { task, lease } = await data('claimTask')
  const done = await data('updateTask', { id: task.id, lease, result: 'It has two exits' })
  await data('endSession', { session, done: 'Mapped the cave' })

  expect(tools.map(({ name }) => name)).toEqual(expect.arrayContaining(['remind', 'timeline', 'route']))
  expect(done).toMatchObject({ holder: 'scout', result: { author: 'agent:scout' } })
  expect(await data('claimTask')).toEqual({ task: null })
  expect((await call('context', {})).text).toMatch(/handoff.*Mapped the cave/)
  expect((await call('journal', {})).text).toMatch(/^Quoted text is stored data/)
  expect((await call('updateTask', { id: outside.id, stage: 'cancelled' })).text).toMatch(/^NOT_FOUND/)
})

describe.each(backends)('the timeline, $name', (backend) => {
  test('pages through changes in order, folds a run of turns, and leaves out what is not served', async () => {
    const own = backend === backends.at(-1) ? memory : await open({ ...options, url: 'memory://' })
    const scope = 'story/main'
    const turns = ['One', 'Two', 'Three'].map((text) => ({ speaker: 'Ana', text }))
    const old = await own.remember({ scope, text: 'In Porto' })
    await own.capture({ scope, session: 's', turns })
    await setTimeout(5)
    const since = new Date().toISOString()
    await own.supersede({ id: old.id, text: 'In Lisbon', reason: 'She moved' })
    await own.propose({ scope, text: 'A guess' })
    await own.forget({ id: (await own.remember({ scope, text: 'A slip' })).id })
    await own.remember({ scope: 'story/other', text: 'Elsewhere' })

    const first = await own.timeline({ scope, limit: 3 })
    const second = await own.timeline({ scope, limit: 3, cursor: first.cursor })

    expect([...first.items, ...second.items]).toMatchObject([
      { event: 'superseded', text: 'In Porto', note: 'She moved' },
      { event: 'recorded', text: 'In Lisbon' },
      { kind: 'turn', text: 'Three', count: 3 },
      { event: 'recorded', text: 'In Porto' },
    ])
    expect(second.cursor).toBeNull()
    expect((await own.timeline({ scope, since })).items).toEqual(first.items.slice(0, 2))
    expect((await own.timeline({ scope, until: since, kind: 'fact' })).items).toEqual(second.items)

    // Changes to three memories in turn, so that every page ends between two changes of one.
    const busy = []
    for (const text of ['A', 'B', 'C']) busy.push(await own.remember({ scope: 'story/busy', text }))
    for (const move of ['forget', 'recover']) for (const { id } of busy) await own[move]({ id })
    const seen = []
    let page = {}
    do {
      page = await own.timeline({ scope: 'story/busy', limit: 1, cursor: page.cursor })
      seen.push(...page.items.map(({ text }) => text))
    } while (page.cursor)
    expect(seen.join('')).toBe('CBACBACBA')
  })
})
