import { appendFileSync, writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fileWith, jsonl, recordingBus } from './files.fixture.js'
import { claudeSession } from './formats/transcripts.fixture.js'
import { readTranscript } from './transcript.js'

const texts = ({ captures }) => captures.flatMap(({ turns }) => turns.map(({ text }) => text))
const keyed = (turns) => turns.map(({ key, text }) => `${key} ${text}`).sort()

test('a cursor leads to only what is new, and a half-written line waits', async () => {
  const { user, says } = claudeSession()
  const reply = jsonl([says('Olá')])
  const path = fileWith(jsonl([user('Hello')]) + reply.slice(0, 50))

  const first = await readTranscript(path)
  appendFileSync(path, reply.slice(50))
  const second = await readTranscript(path, { cursor: JSON.parse(JSON.stringify(first.cursor)) })

  expect(first.captures).toEqual([
    {
      session: 'c0ffee',
      turns: [{ speaker: 'user', text: 'Hello', key: 'u2', at: '2025-03-01T09:00:02.000Z', tags: ['main'] }],
    },
  ])
  expect(texts(second)).toEqual(['Olá'])
})

test('a file that is not there yet gives the final reply, and one that shrank is read anew', async () => {
  const { user } = claudeSession()
  const path = fileWith(jsonl([user('A long first prompt')]))
  const { cursor } = await readTranscript(path)
  writeFileSync(path, jsonl([user('Short')]))

  expect(texts(await readTranscript(path, { cursor }))).toEqual(['Short'])
  expect(texts(await readTranscript(`${path}.gone`, { finalReply: { session: 's', text: 'Hi' } }))).toEqual(['Hi'])
})

test('a final reply that the file tells in parts is not stored once more as a whole', async () => {
  const { says } = claudeSession()
  const finalReply = { session: 'c0ffee', text: 'One.\nTwo.' }

  const part = await readTranscript(fileWith(jsonl([says('One.'), says('Two.')])), { finalReply })

  expect(texts(part)).toEqual(['One.', 'Two.'])
})

test('however far the file lags behind each final reply, every turn is stored once', async () => {
  const exchange = fc.record({
    reply: fc.constantFrom('Done.', 'Done. ', 'Não.', 'It passes.'),
    lag: fc.nat(1500),
    maxBytes: fc.integer({ min: 1, max: 2000 }),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(exchange, { minLength: 1, maxLength: 6 }), async (exchanges) => {
      const { bus, stored } = recordingBus()
      const { user, says, calls, result } = claudeSession()
      const path = fileWith('')
      let whole = Buffer.alloc(0)
      let written = 0
      let cursor: unknown
      async function hook(options) {
        for (let done = false; !done; ) {
          const part = await readTranscript(path, { cursor, ...options })
          for (const capture of part.captures) await bus.request('capture', capture)
          ;({ cursor, done } = part)
        }
      }

      for (const { reply, lag, maxBytes } of exchanges) {
        const lines = [user('go on'), says('Looking.'), calls('Bash', { command: 'ls' }), result('a.ts'), says(reply)]
        whole = Buffer.concat([whole, Buffer.from(jsonl(lines))])
        written = Math.max(written, whole.length - lag)
        writeFileSync(path, whole.subarray(0, written))
        await hook({ maxBytes, finalReply: { session: 'c0ffee', text: reply } })
        expect(stored.map(({ text }) => text)).toContain(reply.trim())
      }
      writeFileSync(path, whole)
      await hook({})

      expect(stored).toHaveLength(exchanges.length * 4)
      expect(keyed(stored)).toEqual(keyed((await readTranscript(path)).captures[0].turns))
    }),
    { seed: 5, numRuns: 15 },
  )
})
