import { Readable } from 'node:stream'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { imported } from '../files.fixture.js'
import { recordsOf } from '../import/records.js'
import { timeOfCell } from './times.js'

test('a table reads the same however a spreadsheet saved it, wherever the chunks are cut', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'",;\t|\n{é汇 ') }).map((middle) => `a${middle}z`)
  const saving = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    above: fc.constantFrom('', 'sep=;\n', 'Chat log, March\n\n'),
    below: fc.constantFrom('', '\n', '\n\n\n'),
    quoteAll: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'utf16le'),
    bom: fc.constantFrom('', '\uFEFF'),
    chunk: fc.integer({ min: 1, max: 60 }),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 4 }), saving, async (texts, how) => {
      const cell = (value) =>
        how.quoteAll || /["\n]/.test(value) || value.includes(how.delimiter)
          ? `"${value.replaceAll('"', '""')}"`
          : value
      const rows = [['Speaker', 'Message', ''], ['', '', ''], ...texts.map((each) => ['Ana', each, ''])]
      const table = rows.map((row) => row.map(cell).join(how.delimiter)).join('\n')
      const bytes = Buffer.from(`${how.bom}${how.above}${table}${how.below}`.replaceAll('\n', how.end), how.encoding)
      const chunks = Array.from({ length: Math.ceil(bytes.length / how.chunk) }, (_, n) =>
        bytes.subarray(n * how.chunk, (n + 1) * how.chunk),
      )

      const records = await Readable.from(recordsOf(Readable.from(chunks), { lineBytes: 1e6 })).toArray()

      expect(records.map(({ value }) => value)).toEqual(texts.map((text) => ({ speaker: 'Ana', text })))
    }),
    { seed: 88, numRuns: 200 },
  )
})

test('columns are found by their usual names, and the others are kept', async () => {
  const { stored } = await imported(
    'Date,Time,Conversation ID,Author,Content,Tags,Mood\n13/3/2025,9:30 PM,7,Ana,"Hi" she said,a; b,glad',
  )

  expect(stored).toMatchObject([
    {
      session: '7',
      speaker: 'Ana',
      text: '"Hi" she said',
      at: '2025-03-13T21:30:00.000Z',
      tags: ['a', 'b'],
      metadata: { Mood: 'glad' },
    },
  ])
})

test.each([
  ['Ana,Hello, you,2025-03-01', 'has 4 cells'],
  ['Ana,,', 'text is missing'],
  ['Ana,Hi,01/02/2025', 'its day or with its month'],
  ['Ana,Hi,31/02/2025', 'ISO 8601'],
  ['Ana,Hi,1.74E+09', 'ISO 8601'],
  ['Ana,"Hi\nRui,"Ho",', 'runs on to line 5'],
  [Buffer.from('Ana,\xc4\xe3\xba\xc3,', 'latin1'), 'legacy encoding'],
])('the bad row %j is named by its line, and the rest are kept', async (bad, cause) => {
  const parts = ['speaker,text,at\r\nAna,"One\r\ntwo",\r\n', bad, '\r\nAna,Three,']

  const { said, problems } = await imported(Buffer.concat(parts.map((part) => Buffer.from(part))))

  expect(said).toEqual(['Ana: One\ntwo', 'Ana: Three'])
  expect(problems).toMatchObject([{ line: 4, message: expect.stringContaining(cause) }])
})

test('a code page is worked out, an order of dates can be named, and a missing header is explained', async () => {
  const content = Buffer.from('speaker;text;at\nInês;Olá;01/02/2025', 'latin1')

  const { stored } = await imported(content, { dateOrder: 'dmy' })

  expect(stored).toMatchObject([{ speaker: 'Inês', text: 'Olá', at: '2025-02-01T00:00:00.000Z' }])
  expect((await imported('Ana,Hi\nRui,Ho\n')).problems).toMatchObject([
    { message: expect.stringContaining('no header') },
  ])
})

test.each([
  ['2025/3/1 9:30', '2025-03-01T09:30'],
  ['2025-03-01 09:30:00+01:00', '2025-03-01T09:30:00+01:00'],
  ['01.03.2025 09:30', '2025-03-01T09:30'],
  ['3/13/25 12:05\u202fAM', '2025-03-13T00:05'],
  ['1-Mar-25', '2025-03-01T00:00'],
  ['Saturday, March 1, 2025 12:30:00 PM UTC', '2025-03-01T12:30:00'],
  ['45717,5', '2025-03-01T12:00:00.000Z'],
  ['1740821400', 1_740_821_400],
])('the cell %s is the time %s', (cell, time) => {
  expect(timeOfCell(cell)).toBe(time)
})
