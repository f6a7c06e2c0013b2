import { setTimeout } from 'node:timers/promises'
import { type Cairn, openMemory } from '@cairn/sdk'
import { beforeAll, describe, expect, test } from 'vitest'
import { backends, openForFile, withSql } from './support/index.js'

// Each case has a tenant of its own, whose chain is $1. Entries 1 to 4 record turns, and 5 a claim that rests on the
// first; 6 trashes the second, 7 erases the third, and 8 sets the language. `born` is the entry that recorded a memory.
const entry = (seq) => `tenant = $1 and seq = ${seq}`
const memory = (born) => `tenant = $1 and born = ${born}`
const edit = (born, set) => `update memories set ${set} where ${memory(born)}`
const copy = (table, where, changes) =>
  `insert into ${table} select (jsonb_populate_record(t, '${JSON.stringify(changes)}')).* from ${table} t where ${where}`

const inLedger = [
  ['an edited body', 'BODY_ALTERED', 1, `update entries set body = replace(body, 'turn', 'burn') where ${entry(1)}`],
  ['a body that is not JSON', 'BODY_ALTERED', 6, `update entries set body = 'x' where ${entry(6)}`],
  ['an edited header', 'HEADER_ALTERED', 2, `update entries set at = '2001-01-01T00:00:00.000Z' where ${entry(2)}`],
  [
    'a body removed with no erasure',
    'BODY_MISSING',
    4,
    `update entries set body = null, salt = null where ${entry(4)}`,
  ],
  ['a dropped entry', 'ENTRY_MISSING', 2, `delete from entries where ${entry(2)}`],
  ['a dropped last entry', 'ENTRY_MISSING', 8, `delete from entries where ${entry(8)}`],
  ['an entry put before the first', 'LINK_BROKEN', 0, copy('entries', entry(1), { seq: 0 })],
  ['an entry put after the last', 'LINK_BROKEN', 9, copy('entries', entry(1), { seq: 9 })],
  [
    'swapped bodies',
    'BODY_ALTERED',
    1,
    `update entries e set body = (select body from entries where tenant = $1 and seq = 3 - e.seq) where tenant = $1 and seq < 3`,
  ],
  ['a moved head', 'HEAD_MISMATCH', 7, 'update tenants set head_seq = 7 where id = $1'],
  ['a renamed tenant', 'TENANT_RENAMED', undefined, `update tenants set name = name || 'x' where id = $1`],
]

const inProjections = [
  ['edited text', 'MEMORY_ALTERED', 1, edit(1, `content = replace(content, 'turn 1', 'burn 1')`)],
  ['an edited status', 'MEMORY_ALTERED', 2, edit(2, `status = 'active'`)],
  [
    'a state put back as it was',
    'MEMORY_ALTERED',
    2,
    edit(
      2,
      `(status, content, since, seq) = (select status, content, since, seq from past_states where tenant = $1 and id = memories.id)`,
    ),
  ],
  ['another scope', 'MEMORY_ALTERED', 4, edit(4, 'scope = 99')],
  ['an edited link', 'MEMORY_ALTERED', 5, edit(5, `content = replace(content, '"sources":["', '"sources":["x')`)],
  ['an edited time', 'MEMORY_ALTERED', 4, edit(4, `expires_at = '2001-01-01'`)],
  ['an edited tag', 'MEMORY_ALTERED', 4, edit(4, `facets = '{}'`)],
  [
    'swapped rows',
    'MEMORY_ALTERED',
    1,
    `update memories m set content = (select content from memories where tenant = $1 and born = 5 - m.born) where tenant = $1 and born in (1, 4)`,
  ],
  ['swapped places', 'MEMORY_ALTERED', 4, `update memories set slot = slot + 100 where ${memory(1)}`],
  ['a dropped memory', 'MEMORY_MISSING', 4, `delete from memories where ${memory(4)}`],
  ['an inserted memory', 'MEMORY_UNRECORDED', undefined, copy('memories', memory(1), { id: 'forged', slot: 50 })],
  [
    'an edited past',
    'MEMORY_ALTERED',
    2,
    `update past_states set content = replace(content, 'turn', 'burn') where tenant = $1`,
  ],
  ['a dropped past', 'MEMORY_ALTERED', 2, 'delete from past_states where tenant = $1'],
  ['an inserted past', 'MEMORY_ALTERED', undefined, copy('past_states', 'tenant = $1', { id: 'forged' })],
  ['a dropped erasure', 'ERASURE_UNDONE', 3, 'delete from erasures where tenant = $1'],
  ['an inserted erasure', 'ERASURE_UNRECORDED', undefined, copy('erasures', 'tenant = $1', { key_print: 'forged' })],
  ['a renamed scope', 'MEMORY_ALTERED', 1, `update scopes set path = path || '/x' where tenant = $1`],
  ['edited settings', 'SCOPE_ALTERED', undefined, 'update scopes set settings = null where tenant = $1'],
  ['a scope that hides its memories', 'SCOPE_ALTERED', undefined, 'update scopes set memories = 0 where tenant = $1'],
  ['an edited count', 'SCOPE_ALTERED', undefined, 'update tallies set day = day - 1 where tenant = $1'],
]

const casesOf = (rows, prefix) =>
  rows.map(([name, code, seq, statement], index) => ({ name, code, seq, statement, tenant: `${prefix}${index}` }))
const [ledgerCases, projectionCases] = [casesOf(inLedger, 'ledger'), casesOf(inProjections, 'served')]
const others = [
  { tenant: 'sound' },
  { tenant: 'headless', statement: 'delete from tenants where id = $1' },
  { tenant: 'copied', statement: copy('memories', memory(1), { id: 'stray', tenant: 'nobody' }) },
]

async function write(cairn, scope) {
  const turns = [1, 2, 3, 4].map((n) => ({ speaker: 'Ana', text: `turn ${n}`, key: `${n}` }))
  const { ids } = await cairn.capture({ scope, session: 's', turns })
  const claim = await cairn.remember({ scope, text: 'a claim', sources: [ids[0]] })
  await setTimeout(2)
  await cairn.forget({ id: ids[1] })
  await cairn.erase({ id: ids[2] })
  await cairn.configure({ scope, language: 'french' })
  return [...ids, claim.id]
}

describe.each(backends)('$name', (backend) => {
  const ids = new Map()
  let cairn: Cairn

  beforeAll(async () => {
    const url = await backend.url()
    const all = [...ledgerCases, ...projectionCases, ...others]
    const writer = await openMemory({ url, embedder: 'none' })
    for (const { tenant } of all) ids.set(tenant, await write(writer, tenant))
    const chains = new Map((await writer.heads()).items.map(({ tenant, chain }) => [tenant, chain]))
    await writer.close()
    await withSql(url, async (sql) => {
      await sql('set search_path = cairn')
      for (const { tenant, statement } of all) if (statement) await sql(statement, [chains.get(tenant)])
    })
    cairn = await openForFile({ url, embedder: 'none', worker: false })
  })

  test.each(ledgerCases)('$name is found and named, and is not rebuilt from', async ({ tenant: name, seq, code }) => {
    const tenant = code === 'TENANT_RENAMED' ? `${name}x` : name

    const { ok, problems } = await cairn.verify({ tenant })

    expect(ok).toBe(false)
    expect([problems[0].tenant, problems[0].code, problems[0].seq]).toEqual([tenant, code, seq])
    await expect(cairn.rebuild({ tenant })).rejects.toMatchObject({ code: 'DATABASE_DAMAGED' })
  })

  test.each(projectionCases)('$name is found and named, and rebuilding repairs it', async ({ tenant, seq, code }) => {
    const { ok, problems } = await cairn.verify({ tenant })

    expect(ok).toBe(false)
    expect(problems[0]).toMatchObject({ tenant, code, ...(seq && { id: ids.get(tenant)[seq - 1] }) })
    await cairn.rebuild({ tenant })
    expect(await cairn.verify({ tenant })).toMatchObject({ ok: true, entries: 8 })
  })

  test('rows with no tenant are found, and a tenant that was left alone still verifies', async () => {
    const { problems } = await cairn.verify()

    expect(problems).toContainEqual(expect.objectContaining({ code: 'HEAD_MISSING' }))
    expect(problems).toContainEqual(expect.objectContaining({ code: 'STRAY_MEMORY', id: 'stray' }))
    expect(await cairn.verify({ tenant: 'sound' })).toMatchObject({ ok: true, entries: 8 })
  })
})
