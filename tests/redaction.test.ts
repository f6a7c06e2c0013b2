import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { hashingEmbedder } from '@cairn/llm/testing'
import { describe, expect, test } from 'vitest'
import { backends, open, tempDir, withSql } from './support/index.js'

// Lower case and in one piece, so that it would also show as an index term.
const CORE = 'q7zt4lm9xc2vb8nk5rw3hj6df1gs0py8a2b4'
const token = ['ghp', CORE].join('_')
const address = `postgres://ana:${CORE}@db.example/app`

/** Every row of every table, as text. */
function dump(url) {
  return withSql(url, async (sql) => {
    const tables = await sql(
      `select format('%I.%I', schemaname, tablename) as name from pg_tables
       where schemaname not in ('pg_catalog', 'information_schema')`,
    )
    const rows = []
    for (const { name } of tables) rows.push(...(await sql(`select each::text as text from ${name} each`)))
    // Postgres shows bytes in hex.
    const plain = (_, hex) => Buffer.from(hex, 'hex').toString()
    return rows.map(({ text }) => text.replace(/\\x([\da-f]+)/g, plain)).join('\n')
  })
}

describe.each(backends)('$name', (backend) => {
  test('a secret in any field of any write reaches no table and no model', async () => {
    const url = await backend.url()
    const model = hashingEmbedder()
    const embedded = []
    const embed = (texts, options) => {
      embedded.push(...texts)
      return model.embed(texts, options)
    }
    const sign = (bus) =>
      bus.use(({ name, input }, next) => next(name === 'remember' ? { ...input, title: token } : input))
    const memory = await open({ url, embedder: { ...model, embed }, plugins: [sign] })
    const said = { speaker: token, text: `Try ${address}`, key: token, tags: [token], metadata: { [token]: [address] } }

    const first = await memory.remember({ ...said, text: `Deploy zeppelin with ${token}`, requestId: token })
    const second = await memory.supersede({ id: first.id, text: `Deploy with ${address}`, reason: token })
    await memory.update({ id: second.id, metadata: { password: CORE } })
    await memory.forget({ id: second.id, reason: token })
    await memory.recover({ id: second.id, reason: address })
    await memory.capture({ session: token, turns: [said] })
    await memory.settle()
    const { items } = await memory.list({ session: token })
    const verdict = await memory.verify()
    await memory.close()

    expect(first).toMatchObject({
      text: 'Deploy zeppelin with [redacted:github-token]',
      title: '[redacted:github-token]',
    })
    expect(items).toMatchObject([{ text: 'Try postgres://ana:[redacted:password]@db.example/app' }])
    expect(verdict.ok).toBe(true)
    expect(embedded.join()).toContain('[redacted:password]')
    expect(embedded.join()).not.toContain(CORE)
    const rows = await dump(url)
    expect(rows).toContain('Deploy zeppelin with')
    expect(rows).not.toContain(CORE.slice(0, 12))
  })

  test('a file with secrets matches itself at the second import, and a claim names the rule that let it in', async () => {
    const memory = await open({ url: await backend.url(), embedder: 'none' })
    const paths = join(tempDir(), 'chat.jsonl')
    const turns = [{ id: 'a', text: token }, { text: address }, { text: address }]
    writeFileSync(paths, turns.map((turn) => JSON.stringify({ speaker: 'Ana', ...turn })).join('\n'))

    expect(await memory.import({ paths })).toEqual({ added: 3, skipped: 0, problems: [] })
    expect(await memory.import({ paths })).toEqual({ added: 0, skipped: 3, problems: [] })

    const { items } = await memory.history({ id: (await memory.remember({ text: 'Ana rotates keys monthly' })).id })
    expect(items[0].moves).toMatchObject([{ status: 'active', rule: 'stated-by-caller' }])
  })
})
