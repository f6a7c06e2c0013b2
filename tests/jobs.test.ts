import { hashingEmbedder } from '@cairn/llm/testing'
import { expect, test } from 'vitest'
import { databaseUrl, open, serverDatabase, withSql } from './support/index.js'

/** Queues work of every kind, all of it due within moments. */
async function queueWork(memory, scope) {
  await memory.configure({ scope, quietMinutes: 0, candidateDays: 1e-9 })
  await memory.capture({ scope, session: 's', turns: [{ speaker: 'Ana', text: 'I live in Porto.' }] })
  await memory.remember({ scope, text: 'Sam works at Acme', subject: 'Sam', predicate: 'works_at', object: 'Acme' })
  await memory.propose({ scope, text: 'Nobody reviews this' })
  await memory.createTask({ scope, text: 'Nobody finishes this' })
  await memory.claimTask({ scope, agent: 'gone', leaseSeconds: 0.001 })
}

async function outcome(memory, scope) {
  const { memories, embedders } = await memory.stats({ scope })
  const { items } = await memory.events({ scope, cursor: '0' })
  return { memories, embedded: embedders[0].embedded, entries: items[0].entries.map(({ type }) => type).sort() }
}

test.runIf(databaseUrl)(
  'a job takes effect once, though its worker died and two others then run it at once',
  async () => {
    const options = { url: await serverDatabase(), embedder: hashingEmbedder(), worker: false }
    const [one, two] = [await open(options), await open(options)]
    const query = (text) => withSql(options.url, (sql) => sql(text))
    await queueWork(one, 'calm')
    await one.settle()

    await queueWork(one, 'rough')
    const kinds = await query(`select distinct coalesce(data->>'name', 'embed') as kind from cairn_jobs.job`)
    await query(`create table delivered as select name, data from cairn_jobs.job`)
    await query(`update cairn_jobs.job set state = 'active', started_on = now() - interval '2 minutes'`)
    for (const _ of ['at once', 'and again later']) {
      await query(`insert into cairn_jobs.job (name, data) select name, data from delivered, generate_series(1, 2)`)
      await Promise.all([one.settle(), two.settle()])
    }

    expect(kinds.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining([
        'embed',
        'reflect.draw',
        'reflect.connect',
        'governance.expire',
        'coordination.watchLease',
      ]),
    )
    expect(await one.settle()).toEqual({ queued: 0, failed: 0 })
    expect(await outcome(two, 'rough')).toEqual(await outcome(two, 'calm'))
  },
)
