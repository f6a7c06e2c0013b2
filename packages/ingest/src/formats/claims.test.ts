import { expect, test } from 'vitest'
import { fileWith, imported, jsonl, recordingBus } from '../files.fixture.js'
import { importFiles } from '../index.js'

const tea = {
  id: 'm1',
  memory: 'Likes tea ["green"]',
  user_id: 'ana',
  agent_id: null,
  categories: ['food'],
  metadata: { from: 'chat' },
  created_at: '2025-03-01T01:00:00.123456-08:00',
  updated_at: null,
}
const knows = { source: 'ana', relationship: 'knows', target: 'rui' }

test.each([
  JSON.stringify([tea, knows]),
  JSON.stringify({ count: 1, next: null, results: [tea], note: 'a [{"b"}]', relations: [knows] }),
  JSON.stringify({ results: [tea], relations: [knows] }, null, 2),
  JSON.stringify({ relations: [knows], memories: [tea] }),
])('a mem0 export becomes claims (%#)', async (content) => {
  const { claims, stored, problems } = await imported(content)

  expect([stored, problems]).toEqual([[], []])
  expect(claims).toMatchObject([
    { kind: 'fact', text: tea.memory, key: 'mem0:m1', at: '2025-03-01T09:00:00.123Z', tags: ['food'] },
    { text: 'ana knows rui', subject: 'ana', predicate: 'knows', object: 'rui' },
  ])
  expect(claims[0].metadata).toEqual({ from: 'chat', user_id: 'ana' })
})

test('a mem0 export is read a memory at a time, and a bad one costs only itself', async () => {
  const results = Array.from({ length: 300 }, (_, n) => ({ id: `m${n}`, memory: n === 7 ? ' ' : `Fact ${n}` }))
  const paths = fileWith(JSON.stringify({ results }))

  const result = await importFiles(recordingBus().bus, { paths }, { limits: { lineBytes: 100 } })

  expect(result).toMatchObject({ added: 299, problems: [{ code: 'INVALID_INPUT' }] })
})

const entity = { name: 'Ana', entityType: 'person', observations: ['Lives in Porto'] }
const relation = { from: 'Ana', to: 'Acme', relationType: 'works_at' }

test.each([
  jsonl([{ type: '_header' }, { type: 'entity', ...entity }, { type: 'relation', ...relation }]).trimEnd(),
  JSON.stringify({ entities: [entity], relations: [relation] }, null, 2),
])("the reference memory server's graph becomes claims (%#)", async (content) => {
  const { claims, problems } = await imported(content)

  expect(problems).toEqual([])
  expect(claims).toMatchObject([
    { kind: 'fact', text: 'Ana (person)', metadata: { graph: 'entity', name: 'Ana', entityType: 'person' } },
    { kind: 'observation', text: 'Ana: Lives in Porto', metadata: { graph: 'observation', name: 'Ana' } },
    { kind: 'fact', text: 'Ana works_at Acme', predicate: 'works_at', metadata: { graph: 'relation', ...relation } },
  ])
})
