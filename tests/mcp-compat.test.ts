import { createRequire } from 'node:module'
import { join } from 'node:path'
import { modelAvailable } from '@cairn/llm/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clients, connect, serve } from '../packages/mcp/src/client.fixture.js'
import { open, openForFile, tempDir } from './support/index.js'

const SEED = 9
const hasModel = await modelAvailable()
const memory = await openForFile({ url: 'memory://', embedder: 'none' })
const graphIn = async (scope, on = memory) =>
  connect(await serve(on, { compat: 'memory', scope }), { kind: clients[1] })
const person = (name, ...observations) => ({ name, entityType: 'person', observations })

function reference(file = join(tempDir(), 'memory.jsonl')) {
  const bin = createRequire(import.meta.url).resolve('@modelcontextprotocol/server-memory/dist/index.js')
  return connect({ args: [bin], env: { MEMORY_FILE_PATH: file } }, { kind: clients[1] })
}

/** Few values, so that calls meet; and awkward ones, which differ only by case, a space or a Unicode form. */
function sequence() {
  const name = fc.constantFrom('Ana', 'ana', 'Ana: likes', 'Zoë', 'Zoe\u0308', '東京', '__proto__', '')
  const fact = fc.constantFrom(
    'likes tea',
    'likes tea ',
    'tea',
    'says "hi"\non two lines',
    '100% 🍵',
    '',
    'long '.repeat(300),
  )
  const some = (item, maxLength = 3) => fc.array(item, { maxLength })
  const relations = some(fc.record({ from: name, to: name, relationType: fc.constantFrom('knows', 'works at') }))
  const entity = fc.record({ name, entityType: fc.constantFrom('person', 'Place'), observations: some(fact) })
  const call = (tool, weight, input) => ({ weight, arbitrary: fc.tuple(fc.constant(tool), fc.record(input)) })
  const calls = fc.oneof(
    call('create_entities', 3, { entities: some(entity) }),
    call('create_relations', 2, { relations }),
    call('add_observations', 3, { observations: some(fc.record({ entityName: name, contents: some(fact) })) }),
    call('delete_entities', 2, { entityNames: some(name) }),
    call('delete_observations', 2, { deletions: some(fc.record({ entityName: name, observations: some(fact) })) }),
    call('delete_relations', 2, { relations }),
    call('read_graph', 2, {}),
    call('search_nodes', 2, { query: fc.constantFrom('AN', 'tea', 'place', '京', '%', '.*', 'absent', '') }),
    call('open_nodes', 1, { names: some(name) }),
  )
  return [...fc.sample(calls, { seed: SEED, numRuns: 150 }), ['read_graph', {}]]
}

test(`one sequence of calls (seed ${SEED}) gets the same results from Cairn and from the reference server`, async () => {
  const [ours, theirs] = await Promise.all([graphIn('same'), reference()])
  const contract = ({ tools }) =>
    JSON.parse(
      JSON.stringify(
        tools.map(({ name, inputSchema, outputSchema, annotations }) => ({
          name,
          inputSchema,
          outputSchema,
          annotations,
        })),
        (key, value) => (key === 'description' || key === '$schema' ? undefined : value),
      ),
    )
  const succeeded = new Set()
  let refused = 0

  expect(contract(ours)).toEqual(contract(theirs))
  for (const [step, [tool, input]] of sequence().entries()) {
    const [got, expected] = await Promise.all([ours.call(tool, input), theirs.call(tool, input)])
    // Our errors add a code and a hint.
    const text = expected.isError ? expect.stringContaining(expected.text) : expected.text
    expect(got, `step ${step}: ${tool}`).toEqual({ ...expected, text })
    if (expected.isError) refused++
    else succeeded.add(tool)
  }

  const resources = [ours, theirs].map(({ client }) => client.readResource({ uri: 'memory://knowledge-graph' }))
  expect((await resources[0]).contents).toEqual((await resources[1]).contents)
  expect([succeeded.size, refused > 0]).toEqual([9, true])
  expect(await memory.verify({ tenant: 'same' })).toMatchObject({ ok: true })
})

test("the reference server's file, once imported, is the same graph", async () => {
  const file = join(tempDir(), 'memory.jsonl')
  const [ours, theirs] = await Promise.all([graphIn('moved'), reference(file)])
  await theirs.call('create_entities', { entities: [person('Zoë', 'likes tea', 'plays: chess'), person('Ana')] })
  await theirs.call('create_relations', { relations: [{ from: 'Ana', to: 'Zoë', relationType: 'knows' }] })

  await memory.import({ paths: [file], scope: 'moved' })

  for (const [tool, input] of [
    ['add_observations', { observations: [{ entityName: 'Zoë', contents: ['likes tea', 'rows'] }] }],
    ['read_graph', {}],
  ]) {
    expect(await ours.call(tool, input)).toEqual(await theirs.call(tool, input))
  }
})

test('calls at once, through two servers, lose nothing and store nothing twice', async () => {
  const servers = await Promise.all([graphIn('crowd'), graphIn('crowd')])
  const facts = Array.from({ length: 20 }, (_, n) => `fact ${n}`)

  await Promise.all(servers.map(({ call }) => call('create_entities', { entities: [person('Ana', 'first')] })))
  await Promise.all(
    facts.map((fact, n) =>
      servers[n % 2].call('add_observations', { observations: [{ entityName: 'Ana', contents: [fact, 'shared'] }] }),
    ),
  )

  const { entities } = (await servers[0].call('read_graph', {})).data
  expect(entities).toHaveLength(1)
  expect(entities[0].observations.toSorted()).toEqual(['first', 'shared', ...facts].sort())
})

test('the graph is ordinary memories: recalled, corrected and recovered like any other', async () => {
  const { call } = await graphIn('plain/ana')
  const observations = async () => (await call('open_nodes', { names: ['Ana'] })).data.entities[0].observations
  await (await graphIn('plain')).call('create_entities', { entities: [person('Above', 'lives upstairs')] })
  await memory.remember({ scope: 'plain/ana', text: 'Not part of the graph' })
  await call('create_entities', { entities: [person('Ana', 'lives in Porto')] })

  const [hit] = (await memory.recall({ scope: 'plain/ana', query: 'Porto' })).hits
  expect(hit).toMatchObject({ kind: 'observation', text: 'Ana: lives in Porto', author: 'agent:mcp' })

  const { id } = await memory.supersede({ id: hit.id, text: 'Ana: lives in Lisbon' })
  await call('add_observations', { observations: [{ entityName: 'Ana', contents: ['lives in Porto'] }] })
  expect(await observations()).toEqual(['lives in Lisbon', 'lives in Porto'])

  await call('delete_observations', { deletions: [{ entityName: 'Ana', observations: ['lives in Lisbon'] }] })
  expect(await observations()).toEqual(['lives in Porto'])
  await memory.recover({ id })
  expect((await call('read_graph', {})).data.entities).toEqual([person('Ana', 'lives in Lisbon', 'lives in Porto')])
})

describe.skipIf(!hasModel)('search', () => {
  test('finds what a question means, and nothing for one far from the graph', async () => {
    const embedding = await open({ url: 'memory://' })
    const { call } = await graphIn('ask', embedding)
    const found = async (query) => (await call('search_nodes', { query })).data.entities.map(({ name }) => name)
    await call('create_entities', {
      entities: [
        person('Ana', 'is allergic to peanuts', 'speaks Portuguese'),
        person('Ben', 'plays the cello', 'runs marathons'),
        person('Cy', 'adopted a puppy in May'),
        { name: 'Acme', entityType: 'company', observations: ['sells anvils'] },
      ],
    })
    await call('create_relations', { relations: [{ from: 'Cy', to: 'Acme', relationType: 'works_at' }] })
    await embedding.settle()

    expect((await found('Who cannot eat nuts?'))[0]).toBe('Ana')
    expect((await found('which of them is a musician'))[0]).toBe('Ben')
    expect(await found('Where does Cy work?')).toEqual(['Cy', 'Acme'])
    expect(await found('how to set a kubernetes ingress timeout')).toEqual([])
    expect(await found('likes tea')).toEqual([])
    expect(await found('Anna')).toEqual([])
    expect(await found('plays the')).toEqual(['Ben'])
  })
})
