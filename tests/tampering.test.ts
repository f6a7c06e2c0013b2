import { type Cairn, openMemory } from '@cairn/sdk'
import { beforeAll, describe, expect, test } from 'vitest'
import { backends, openForFile, withSql } from './support/index.js'

const at = (seq) => `tenant = $1 and seq = ${seq}`

/** Each is done to a tenant of its own, which has five entries. */
const cases = [
  ['an edited body', 3, 'BODY_ALTERED', `update cairn.entries set body = replace(body, 'turn', 'burn') where ${at(3)}`],
  ['an edited header', 2, 'HEADER_ALTERED', `update cairn.entries set at = '2001-01-01T00:00:00.000Z' where ${at(2)}`],
  [
    'a body removed with no erasure',
    4,
    'BODY_MISSING',
    `update cairn.entries set body = null, salt = null where ${at(4)}`,
  ],
  ['a dropped entry', 2, 'ENTRY_MISSING', `delete from cairn.entries where ${at(2)}`],
  ['a dropped last entry', 5, 'ENTRY_MISSING', `delete from cairn.entries where ${at(5)}`],
].map(([name, seq, code, statement], index) => ({ name, seq, code, statement, tenant: `t${index}` }))

describe.each(backends)('$name', (backend) => {
  let memory: Cairn

  beforeAll(async () => {
    const url = await backend.url()
    const turns = [1, 2, 3, 4, 5].map((n) => ({ speaker: 'Ana', text: `turn ${n}` }))
    const writer = await openMemory({ url, embedder: 'none' })
    for (const scope of ['sound', ...cases.map(({ tenant }) => tenant)])
      await writer.capture({ scope, session: 's', turns })
    const chains = new Map((await writer.heads()).items.map(({ tenant, chain }) => [tenant, chain]))
    await writer.close()
    await withSql(url, async (sql) => {
      for (const { tenant, statement } of cases) await sql(statement, [chains.get(tenant)])
    })
    memory = await openForFile({ url, embedder: 'none' })
  })

  test.each(cases)('$name is found and named', async ({ tenant, seq, code }) => {
    const { ok, problems } = await memory.verify({ tenant })

    expect(ok).toBe(false)
    expect(problems[0]).toMatchObject({ tenant, seq, code })
  })

  test('the tenant that was left alone still verifies', async () => {
    expect(await memory.verify({ tenant: 'sound' })).toMatchObject({ ok: true, entries: 5, problems: [] })
  })
})
