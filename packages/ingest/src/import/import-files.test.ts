import { symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { CairnError } from '@cairn/core'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { fileWith, folderWith, jsonl, recordingBus } from '../files.fixture.js'
import { importFiles } from '../index.js'

const turn = (text, fields) => ({ session: 's', speaker: 'Ana', text, ...fields })
const numbered = (count, perSession = count) =>
  Array.from({ length: count }, (_, n) => turn(`turn ${n}`, { id: `t${n}`, session: `s${Math.floor(n / perSession)}` }))
const texts = (turns) => turns.map(({ text }) => text)
const piped = (content) => ({ stdin: Readable.from([content]) })

describe('a line', () => {
  test('becomes a turn under its id, with fields that we do not know kept as metadata', async () => {
    const { bus, stored } = recordingBus()
    const line = { id: 7, speaker: ' Ine\u0302s ', at: 1_740_821_400, text: ' Hi ', mood: 'glad', tags: null }

    await importFiles(bus, { paths: fileWith(gzipSync(jsonl([line])), 'Monday.JSONL.gz') })

    const at = '2025-03-01T09:30:00.000Z'
    expect(stored).toEqual([
      { session: 'Monday', key: '7', speaker: 'Inês', at, text: ' Hi ', metadata: { mood: 'glad' } },
    ])
  })

  test.each([
    [{ speaker: 'Ana' }, 'text is missing'],
    [turn(' \0'), 'text must not be empty'],
    [turn('hi', { at: '01/02/2024' }), 'at must be an ISO 8601 time'],
    [turn('hi', { at: 20_240_102 }), 'at must be an ISO 8601 time'],
    [turn('hi', { id: 2 ** 60 }), 'id must be of type string'],
    [turn('hi', { metadata: 'x', mood: 'glad' }), 'metadata must be'],
    [turn('x'.repeat(101), { session: 's0' }), 'The text is past the limit textBytes'],
    [turn('other words', { id: 't0', session: 's0' }), 'already holds other words'],
    ['hi', 'not a JSON object'],
  ])('that is bad is reported with its file and number, and the rest are kept (%#)', async (bad, cause) => {
    const { bus, stored } = recordingBus({ limits: { textBytes: 100 } })
    const good = numbered(5)
    const file = fileWith(jsonl(good.toSpliced(2, 0, bad)))

    const { added, problems } = await importFiles(bus, { paths: file })

    expect(problems).toMatchObject([{ file, line: 3, message: expect.stringContaining(cause) }])
    expect(added).toBe(5)
    expect(texts(stored)).toEqual(texts(good))
  })
})

describe('turns without an id', () => {
  test('are never merged, and a repaired or grown file adds only what was missing', async () => {
    const lines = fc.array(fc.tuple(fc.constantFrom('ok', 'yes', 'no'), fc.constantFrom('a', 'b'), fc.boolean()), {
      minLength: 1,
    })
    await fc.assert(
      fc.asyncProperty(lines, async (given) => {
        const { bus, stored } = recordingBus()
        const whole = given.map(([text, session]) => turn(text, { session }))
        const run = (turns) => importFiles(bus, { paths: '-' }, piped(jsonl(turns)))

        const first = await run(whole.filter((_, index) => given[index][2]))
        const second = await run(whole)

        expect(second).toEqual({ added: whole.length - first.added, skipped: first.added, problems: [] })
        expect(texts(stored).sort()).toEqual(texts(whole).sort())
      }),
      { seed: 26, numRuns: 100 },
    )
  })

  test('are told apart by their time, or else by the name of their file', async () => {
    const content = jsonl([turn('ok'), turn('ok', { at: '2025-03-01' })])
    const paths = folderWith({
      'monday.jsonl': content,
      'monday.jsonl.gz': gzipSync(content),
      'tuesday.jsonl': content,
    })

    expect(await importFiles(recordingBus().bus, { paths })).toEqual({ added: 3, skipped: 3, problems: [] })
  })

  test('get the keys that earlier releases gave them, which say nothing of a password', async () => {
    const keyOf = async (text) => {
      const { bus, stored } = recordingBus()
      await importFiles(bus, { paths: fileWith(jsonl([turn(text)])) })
      return stored[0].key
    }

    expect(await keyOf('ok')).toMatchInlineSnapshot(`"6b62302b115af4da-1"`)
    expect(await keyOf('x://ana:one@db, password: one1')).toBe(await keyOf('x://ana:two@db, password: two2'))
  })
})

describe('a folder', () => {
  test('is read in natural order, each file once, without hidden or other files', async () => {
    const { bus, stored } = recordingBus()
    const names = ['day10.jsonl', 'day2.json', 'sub/day1.NDJSON', '.git/x.jsonl', 'node_modules/x.json', 'notes.log']
    const folder = folderWith(Object.fromEntries(names.map((name) => [name, jsonl([turn(name)])])))
    symlinkSync(folder, join(folder, 'sub', 'loop'))

    const result = await importFiles(bus, { paths: [folder, join(folder, 'day2.json')] })

    expect(texts(stored)).toEqual(['day2.json', 'day10.jsonl', 'sub/day1.NDJSON'])
    expect(result).toEqual({ added: 3, skipped: 0, problems: [] })
  })

  test('goes on past files that hold no turns, with one problem for each', async () => {
    const folder = folderWith({
      'a.jsonl': '\n',
      'b.jsonl': jsonl(Array(50).fill({ question: 'why?' })),
      'c.jsonl': jsonl([{ format: 'cairn-memories', version: 1 }, { memory: {} }]),
      'e.jsonl': jsonl([turn('hi')]),
    })
    symlinkSync(join(folder, 'gone'), join(folder, 'd.jsonl'))

    const { added, problems } = await importFiles(recordingBus().bus, { paths: [folder, folderWith()] })

    expect(added).toBe(1)
    expect(problems.slice(0, 4).map(({ file }) => basename(file))).toEqual(['a.jsonl', 'b.jsonl', 'c.jsonl', 'd.jsonl'])
    expect(problems.map(({ message }) => message)).toEqual(
      ['is empty', "None of the file's 50 lines", 'Cairn export', 'no such file', 'holds no document'].map((cause) =>
        expect.stringContaining(cause),
      ),
    )
  })
})

test('a flood of bad lines is listed in part and counted in full', async () => {
  const { problems } = await importFiles(recordingBus().bus, {
    paths: fileWith(jsonl([turn('hi')]) + 'x\n'.repeat(1500)),
  })

  expect(problems).toHaveLength(1001)
  expect(problems.at(-1).message).toBe('500 more lines were not imported.')
})

test.each([
  [{ paths: ['-', 'no/such.jsonl'] }, 'FILE_UNREADABLE'],
  [{ paths: [] }, 'INVALID_INPUT'],
  [{ paths: '-', encoding: 'klingon' }, 'INVALID_INPUT'],
  [{ paths: '-', scope: 'a/**' }, 'INVALID_SCOPE'],
  [{ paths: '-', scope: 'a/'.repeat(8).concat('a') }, 'LIMIT_EXCEEDED'],
])('%j fails with %s and writes nothing', async (input, code) => {
  const { bus, stored } = recordingBus()

  await expect(importFiles(bus, input, piped(jsonl(numbered(3))))).rejects.toMatchObject({ code })
  expect(stored).toEqual([])
})

describe('a long import', () => {
  test('keeps several captures in flight, in order, and reads only a little ahead of them', async () => {
    const { bus, stored } = recordingBus()
    const turns = numbered(12_000, 30)
    const most = { inFlight: 0, ahead: 0 }
    let inFlight = 0
    bus.use(async (_, next) => {
      most.inFlight = Math.max(most.inFlight, ++inFlight)
      return next().finally(() => inFlight--)
    })
    function* lines() {
      for (const [index, each] of turns.entries()) {
        most.ahead = Math.max(most.ahead, index - stored.length)
        yield jsonl([each])
      }
    }

    await importFiles(bus, { paths: '-' }, { stdin: Readable.from(lines()) })

    expect(texts(stored)).toEqual(texts(turns))
    expect(most.inFlight).toBeGreaterThan(8)
    expect(most.ahead).toBeLessThan(4000)
  })

  test("keeps a session's order when a batch is refused and sent again", async () => {
    const { bus, stored } = recordingBus({ limits: { captureTurns: 300 } })
    const turns = numbered(2500)

    const { problems } = await importFiles(bus, {
      paths: fileWith(jsonl(turns.toSpliced(5, 0, { ...turns[0], text: 'x' }))),
    })

    expect(problems).toMatchObject([{ line: 6, code: 'KEY_CONFLICT' }])
    expect(texts(stored)).toEqual(texts(turns))
  })

  test('reports progress up to the totals', async () => {
    const content = gzipSync(jsonl(numbered(3000)))
    const paths = fileWith(content)
    const seen = []

    await importFiles(recordingBus().bus, { paths }, { onProgress: (progress) => seen.push(progress) })

    const size = content.length
    expect(seen.some(({ added }) => added > 0 && added < 3000)).toBe(true)
    expect(seen.at(-1)).toEqual({
      file: paths,
      bytes: size,
      totalBytes: size,
      added: 3000,
      chunks: 0,
      claims: 0,
      pages: 0,
      commits: 0,
      documents: { added: 0, changed: 0, forgotten: 0, erased: 0 },
      entries: 0,
      skipped: 0,
      problems: 0,
    })
  })

  test('can be cancelled, and then finished by a second run', async () => {
    const { bus, stored } = recordingBus()
    const paths = fileWith(jsonl(numbered(6000)))
    const stop = new AbortController()

    const error = await importFiles(
      bus,
      { paths },
      { signal: stop.signal, onProgress: ({ added }) => added && stop.abort() },
    ).catch((e) => e)
    const kept = stored.length

    expect(error).toMatchObject({ code: 'CANCELLED', details: { added: kept } })
    expect(kept).toBeLessThan(6000)
    expect(await importFiles(bus, { paths })).toEqual({ added: 6000 - kept, skipped: kept, problems: [] })
  })

  test('sets off no leak warning when every capture listens to the signal', async () => {
    const { bus } = recordingBus()
    const warn = vi.spyOn(process, 'emitWarning')
    onTestFinished(() => warn.mockRestore())
    bus.use((_, next, { context }) => {
      context.signal.addEventListener('abort', () => {})
      return next()
    })

    await importFiles(bus, { paths: fileWith(jsonl(numbered(20, 1))) }, { signal: new AbortController().signal })

    expect(warn).not.toHaveBeenCalled()
  })

  test('can be cancelled while it waits for input', async () => {
    const options = { stdin: new PassThrough(), signal: AbortSignal.timeout(10) }

    await expect(importFiles(recordingBus().bus, { paths: '-' }, options)).rejects.toMatchObject({ code: 'CANCELLED' })
  })

  test('fails when the database does, and blames no line for it', async () => {
    const { bus } = recordingBus()
    const away = new CairnError('DATABASE_UNREACHABLE', 'Away.', 'Wait.')
    bus.use(({ input }, next) => (input.session === 's40' ? Promise.reject(away) : next()))

    await expect(importFiles(bus, { paths: fileWith(jsonl(numbered(5000, 30))) })).rejects.toBe(away)
  })
})
