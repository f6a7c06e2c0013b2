import { randomBytes } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { scriptedModel } from '@cairn/llm/testing'
import fc from 'fast-check'
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base'
import { describe, expect, test } from 'vitest'
import { backends, open, openForFile } from './support/index.js'
import { actingAs } from './support/principals.js'

const options = { url: await backends.at(-1).url(), embedder: 'none', reranker: 'none', worker: false }
const memory = await openForFile(options)

const said = (text, speaker = 'user') => ({ speaker, text })
const entriesIn = async (tenant) => (await memory.heads({ tenant })).items[0].seq
const fails = (request, code) => expect(request).rejects.toMatchObject({ code })
const chatter = (count, from = 0) =>
  Array.from({ length: count }, (_, n) => said(`Parcel ${from + n} leaves the northern warehouse by lorry. `.repeat(4)))

async function started(scope, more = {}) {
  await memory.startSession({ scope, session: 's', ...more })
  return { scope, session: 's' }
}

describe('a session', () => {
  test('is made once however many start it, and neither a resumption nor a touch grows the ledger', async () => {
    const named = { scope: 'once', session: 's' }

    const all = await Promise.all([1, 2, 3].map((n) => memory.startSession({ ...named, user: 'ana', state: { n } })))
    await setTimeout(5)
    const touched = await memory.updateSession(named)

    expect(new Set(all.map(({ id }) => id)).size).toBe(1)
    expect(touched).toMatchObject({ stage: 'active', state: all[0].state, version: 1 })
    expect(touched.activeAt > all[0].activeAt).toBe(true)
    expect(await entriesIn('once')).toBe(1)
    await fails(memory.startSession({ ...named, user: 'bo' }), 'KEY_CONFLICT')
    await fails(memory.updateSession({ scope: 'once', session: 'other' }), 'NOT_FOUND')
  })

  test('of writers who expect one version, one commits all of its turn and the others none of theirs', async () => {
    const named = await started('cas')
    const turn = (n) => ({ turns: [said(`Turn ${n}`)], state: { n }, followUps: [{ text: `Follow ${n}` }] })

    const ends = await Promise.allSettled(
      [0, 1, 2, 3].map((n) => memory.updateSession({ ...named, ...turn(n), expectedVersion: 1 })),
    )

    const n = ends.findIndex(({ status }) => status === 'fulfilled')
    expect(ends.flatMap(({ reason }) => reason?.code ?? [])).toEqual(Array(3).fill('VERSION_CONFLICT'))
    expect(await memory.getSession(named)).toMatchObject({ state: { n }, version: 2, turns: [{ text: `Turn ${n}` }] })
    expect((await memory.listThreads({ scope: 'cas' })).items).toMatchObject([{ text: `Follow ${n}`, session: 's' }])
  })

  test('a turn with one bad part commits nothing, and a good one commits once', async () => {
    const named = await started('whole')
    await memory.updateSession({ ...named, turns: [{ ...said('First'), key: 'a' }] })
    const followUps = [
      { text: 'Pay', kind: 'task' },
      { text: 'Call', when: 'in 2 hours' },
    ]
    const good = { ...named, turns: [said('Second'), said('<private>Mine</private>')], state: { step: 2 }, followUps }
    const entries = await entriesIn('whole')

    await fails(memory.updateSession({ ...good, turns: [said('New'), { ...said('Other'), key: 'a' }] }), 'KEY_CONFLICT')
    await fails(memory.updateSession({ ...good, followUps: [{ text: 'Call', when: 'soon' }] }), 'INVALID_INPUT')
    await fails(memory.updateSession({ ...good, state: { big: 'x '.repeat(40_000) } }), 'LIMIT_EXCEEDED')
    expect(await entriesIn('whole')).toBe(entries)

    const once = { ...good, expectedVersion: 1, requestId: 'turn' }
    const { turns, followUps: ids } = await memory.updateSession(once)
    expect(await memory.updateSession(once)).toMatchObject({ turns, followUps: ids, version: 2 })
    const made = await Promise.all([...turns, ...ids].map((id) => memory.get({ id })))
    expect(made.map(({ kind }) => kind)).toEqual(['turn', 'task', 'intention'])
    expect(await entriesIn('whole')).toBe(entries + 4)
  })

  test('goes idle, ends by itself with a handoff and reflection, and can be resumed', async () => {
    const scope = 'aging'
    await memory.configure({ scope, sessionHours: 1e-7 })
    const named = await started(scope)
    await memory.configure({ scope, sessionHours: 1, idleMinutes: 1e-6 })
    await memory.updateSession({ ...named, turns: [said('I am allergic to peanuts.')] })
    await setTimeout(5)
    expect(await memory.listSessions({ scope, stage: 'idle' })).toMatchObject({ count: 1, items: [{ session: 's' }] })

    await memory.configure({ scope, sessionHours: 1e-7 })
    await fails(memory.updateSession(named), 'INVALID_STATE')
    await memory.settle()

    expect(await memory.listSessions({ scope, stage: 'ended' })).toMatchObject({ count: 1 })
    expect((await memory.agenda({ scope })).items).toMatchObject([{ text: 'Asked: I am allergic to peanuts.' }])
    expect((await memory.list({ scope })).items[0]).toMatchObject({
      trust: 'derived',
      text: expect.stringContaining('peanuts'),
    })
    await memory.configure({ scope, sessionHours: 1, idleMinutes: 30 })
    expect(await memory.startSession(named)).toMatchObject({ stage: 'active' })
  })

  test("all of a user's end together, and the list counts beyond its page", async () => {
    for (const [scope, session, user] of [
      ['users/a', '1', 'ana'],
      ['users/b', '2', 'bo'],
      ['users/b', '3', 'ana'],
      ['users/b', '4', 'bo'],
    ]) {
      await memory.startSession({ scope, session, user })
    }
    const scope = 'users/**'

    expect((await memory.endSession({ scope, user: 'ana' })).items.map(({ session }) => session)).toEqual(['3', '1'])

    const first = await memory.listSessions({ scope, stage: 'ended', limit: 1 })
    const second = await memory.listSessions({ scope, stage: 'ended', limit: 1, cursor: first.cursor })
    expect([first, second]).toMatchObject([
      { count: 2, items: [{ session: '3' }] },
      { items: [{ session: '1' }], cursor: null },
    ])
    expect(await memory.listSessions({ scope, user: 'bo', stage: 'active', limit: 1 })).toMatchObject({ count: 2 })
    expect((await memory.listSessions({ scope })).count).toBe(4)
    await fails(memory.endSession({ scope }), 'INVALID_INPUT')
  })

  test('a private one, and all that is added to it, is seen by nobody else', async () => {
    const scope = 'hidden'
    const [ana, bo] = ['user:ana', 'user:bo'].map((id) => actingAs(memory, id, { scope, role: 'writer' }))
    const named = { scope, session: 's' }
    await ana.startSession({ ...named, private: true })
    await ana.updateSession({
      ...named,
      turns: [said('Plan the ZEBRA party with me')],
      followUps: [{ text: 'ZEBRA cake' }],
    })
    await ana.endSession(named)

    await fails(bo.getSession(named), 'NOT_FOUND')
    const reads = (who) => Promise.all([who.context({ scope }), who.timeline({ scope }), who.journal({ scope })])
    expect(JSON.stringify(await reads(bo))).not.toContain('ZEBRA')
    expect((await reads(ana))[0].text).toMatch(/handoff.*ZEBRA party.*Open: ZEBRA cake/s)
    expect((await bo.listSessions({ scope })).count).toBe(0)
  })
})

describe('the handoff', () => {
  test('says what was done and what is open, and leads the next briefing', async () => {
    const scope = 'handing'
    const named = await started(scope)
    await memory.remember({ scope, text: 'Trains are cheaper early', pinned: true })

    const { items } = await memory.endSession({ ...named, done: 'Booked the train', open: 'Find a hotel' })
    const entries = await entriesIn(scope)

    expect(items).toMatchObject([{ stage: 'ended', handoff: { text: 'Done: Booked the train\nOpen: Find a hotel' } }])
    expect(await memory.endSession(named)).toEqual({ items })
    expect(await entriesIn(scope)).toBe(entries)
    const { text } = await memory.context({ scope })
    expect(text).toMatch(/^<memories .*\n\[\w+\] handoff .*Booked.*\n.*\n\[\w+\] thread .*Find a hotel\n.*\n.*cheaper/)
    expect((await memory.context({ scope: `${scope}/new` })).text).toContain('Booked')
    expect((await memory.context({ scope, query: 'train' })).text).not.toContain('Booked')
  })

  test('is quoted from a conversation that was only captured, and is written again if that goes on', async () => {
    const named = { scope: 'quoted', session: 's' }
    const tool = { ...said('[tool] Bash: ls', 'assistant'), metadata: { tool: 'Bash' } }
    await memory.capture({
      ...named,
      turns: [said('Round the invoices half to even'), said('Done.', 'assistant'), tool, said('Thanks')],
    })
    const noteOf = async () => (await memory.endSession(named)).items[0].handoff.text

    expect(await noteOf()).toBe('Asked: Round the invoices half to even\nLast answer: Done.')
    await setTimeout(5)
    await memory.capture({ ...named, turns: [said('Now do the credit notes too')] })
    expect(await noteOf()).toMatch(/Done\.\nUnanswered: Now do the credit notes too$/)
    await fails(memory.endSession({ scope: 'quoted', session: 'none' }), 'NOT_FOUND')
  })
})

describe('the transcript', () => {
  test('keeps to any budget, ends with the latest turns, and leaves every original to recall', async () => {
    const named = await started('bounded')
    const turns = [said('The customs code for the shipment is ZEBRA-41.'), ...chatter(30)]
    await memory.capture({ ...named, turns })

    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 0, max: 1800 }), async (maxTokens) => {
        const read = await memory.getSession({ ...named, maxTokens })
        const lines = [read.summary ?? '', ...read.turns.map(({ speaker, text }) => `${speaker}: ${text}`)]
        expect(lines.reduce((sum, line) => sum + countTokens(line), 0)).toBe(read.tokens)
        expect(read.tokens).toBeLessThanOrEqual(maxTokens)
        for (const [back, { text }] of read.turns.toReversed().entries()) {
          expect(turns.at(-1 - back).text).toContain(text.replace('…', ''))
        }
        expect(read.truncated).toBe(read.turns.length < turns.length)
      }),
      { seed: 9, numRuns: 15, examples: [[0], [12], [1800]] },
    )
    expect((await memory.getSession({ ...named, maxTokens: 600 })).summary).toContain('ZEBRA-41')
    expect((await memory.recall({ scope: 'bounded', query: 'customs code' })).hits[0].text).toContain('ZEBRA-41')
  })

  test('with an LLM has a running summary, each written from the one before and the turns since', async () => {
    const named = await started('running')
    await memory.configure({ scope: 'running', reflection: false })
    const llm = scriptedModel(() => JSON.stringify({ summary: `Summary ${llm.requests.length}` }))
    const writing = await open({ ...options, llm: { models: [llm], cache: false, retries: 0 } })
    await memory.settle()

    for (const from of [0, 45]) {
      await memory.updateSession({ ...named, turns: chatter(45, from) })
      await writing.settle()
    }

    const [first, second] = llm.requests.map(({ prompt }) => prompt)
    expect(first).toContain('Parcel 0 ')
    expect(second).toMatch(/Summary 1.*Parcel 40 /s)
    expect(second).not.toMatch(/Parcel (0|89) /)
    expect((await memory.getSession({ ...named, maxTokens: 600 })).summary).toMatch(/^Summary 2\nuser: Parcel [78]/)
  })
})

describe('attachments', () => {
  async function twoTurns(scope) {
    const captures = ['a', 'b'].map((session) => memory.capture({ scope, session, turns: [said('Look at this')] }))
    return (await Promise.all(captures)).map(({ ids }) => ids[0])
  }

  test('the same content is stored once, and comes back byte for byte', async () => {
    await memory.configure({ scope: 'files', personalData: 'redact' })
    const ids = await twoTurns('files')
    // Its base64 holds what looks like a key and a phone number.
    const data = `//8/${['AKIA', 'QZ7RT2MX5WB3NK6D'].join('')}/+14155550123///${randomBytes(300_000).toString('base64')}`

    const [first, second] = await Promise.all(ids.map((id, n) => memory.attach({ id, data, name: `${n}.bin` })))

    expect(second).toEqual(first)
    expect((await memory.get({ id: first.id })).data).toBe(data)
    expect((await memory.get({ id: ids[1] })).links).toEqual([{ type: 'attachment', to: first.id, label: '1.bin' }])
    expect((await memory.stats({ scope: 'files' })).byKind.attachment).toBe(1)
    expect((await memory.neighbors({ scope: 'files', of: ids[0] })).items).toHaveLength(1)
  })

  test('one is erased with the last memory that refers to it, and a session with all that was added to it', async () => {
    const scope = 'erased'
    const ids = await twoTurns(scope)
    const [{ id }] = await Promise.all(ids.map((id) => memory.attach({ id, data: btoa('A ZEBRA') })))
    const named = { scope, session: 'a' }
    await memory.startSession(named)
    await memory.updateSession({ ...named, state: { step: 1 }, followUps: [{ text: 'Call', when: 'in 2 hours' }] })
    await memory.endSession({ ...named, done: 'Looked' })

    await memory.erase(named)
    expect((await memory.stats({ scope })).byKind).toEqual({ turn: 1, attachment: 1 })
    await memory.erase({ id: ids[1] })

    await fails(memory.get({ id }), 'NOT_FOUND')
    expect(await memory.verify({ tenant: scope })).toMatchObject({ ok: true })
  })

  test('a file of text loses its secrets, and one that is too large or no base64 is refused', async () => {
    const [id] = await twoTurns('texts')
    const small = await open({ ...options, limits: { attachmentBytes: 4 } })

    const attached = await memory.attach({ id, data: btoa('postgres://ana:s3cret@db.example/app') })

    expect(atob((await memory.get({ id: attached.id })).data)).toBe('postgres://ana:[redacted:password]@db.example/app')
    await fails(small.attach({ id, data: btoa('12345') }), 'LIMIT_EXCEEDED')
    await fails(memory.attach({ id, data: 'not base64!' }), 'INVALID_INPUT')
  })
})
