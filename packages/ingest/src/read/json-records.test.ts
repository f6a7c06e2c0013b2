import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { jsonl } from '../files.fixture.js'
import { toUtf8 } from './decode.js'
import { unpack } from './gunzip.js'
import { jsonRecords } from './json-records.js'

async function* inChunks(bytes, size) {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size)
}

async function read(content, { chunk = 65_536, maxBytes = 1e6, encoding } = {}) {
  const records = []
  try {
    const bytes = toUtf8(unpack(inChunks(Buffer.from(content), chunk)), { encoding })
    for await (const record of jsonRecords(bytes, maxBytes)) records.push(record)
  } catch (error) {
    records.push({ error })
  }
  return {
    values: records.filter((record) => !record.error).map(({ value }) => value),
    faults: records.filter((record) => record.error).map(({ line, error }) => `${line ?? 'file'}: ${error.message}`),
  }
}

const layouts = [
  jsonl,
  (values) => jsonl(values).trimEnd(),
  (values) => jsonl(values).replaceAll('\n', ',\n \t\n'),
  (values) => `\`\`\`json\n// saved from a page, [sic]\n${JSON.stringify(values, null, '\t')}\n\`\`\`\n`,
  (values) => `\`\`\`jsonl\n${jsonl(values)}\`\`\``,
  (values) => JSON.stringify(values),
  (values) => JSON.stringify(values, null, 2),
  (values) => values.map((value) => JSON.stringify(value, null, 2)).join('\n'),
]
const encodings = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
]
const packings = [
  (bytes) => bytes,
  (bytes) => gzipSync(bytes),
  (bytes) => Buffer.concat([gzipSync(bytes.subarray(0, 7)), gzipSync(bytes.subarray(7))]),
]

test('any layout, line end, encoding and packing reads the same, wherever the chunks are cut', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'{}[]",\\ \n\u2028aé汇😀/`') })
  const values = fc.array(fc.record({ text, nested: fc.array(fc.record({ text })) }), { minLength: 1, maxLength: 5 })
  const forms = [layouts, ['\n', '\r\n', '\r'], encodings, packings].map((each) => fc.constantFrom(...each))

  await fc.assert(
    fc.asyncProperty(
      values,
      ...forms,
      fc.integer({ min: 1, max: 99 }),
      async (given, lay, end, encode, pack, chunk) => {
        const file = pack(encode(lay(given).replaceAll('\n', end)))
        expect(await read(file, { chunk })).toEqual({ values: given, faults: [] })
      },
    ),
    { seed: 419, numRuns: 400 },
  )
})

test.each([
  ['hello', 'does not start with "{"'],
  ['{"a":"b', 'is cut off'],
  ['{“a”:1}', 'curly or single quotes'],
  ['{"a":1,}', 'comma before the closing brace'],
  ['{"a":"x\ty"}', 'raw tab'],
  ['{"a":"C:\\Users"}', 'backslash'],
  ['{"a":1}{"a":2}', 'more follows'],
  ['{"a" 1}', 'character 6'],
  ['{"a":None}', 'a value that JSON does not have'],
  [Buffer.from('{"a":"\xc4\xe3\xba\xc3"}', 'latin1'), 'not valid UTF-8'],
  [JSON.stringify({ a: 'x'.repeat(200) }), 'lineBytes: 208 where 100'],
])('the bad line %s costs only itself, and its cause is named', async (bad, cause) => {
  const file = Buffer.concat([Buffer.from('{"n":1}\r\n\r\n'), Buffer.from(bad), Buffer.from('\r\n{"n":2}')])

  const { values, faults } = await read(file, { chunk: 9, maxBytes: 100 })

  expect(values).toEqual([{ n: 1 }, { n: 2 }])
  expect(faults).toEqual([expect.stringMatching(/^3: /)])
  expect(faults[0]).toContain(cause)
})

test('a bad value in an array costs only itself', async () => {
  const { values, faults } = await read('[\n {"n":1},\n {"n":"open,\n {"n":oops},\n 7, {"n":2},\n]')

  expect(values).toEqual([{ n: 1 }, 7, { n: 2 }])
  expect(faults.map((fault) => fault[0])).toEqual(['3', '4'])
})

test('an array that is cut off gives its whole values and says so', async () => {
  expect(await read('[{"n":1},{"n":2},')).toEqual({
    values: [{ n: 1 }, { n: 2 }],
    faults: [expect.stringContaining('array is cut off')],
  })
})

test('gzip cut off anywhere gives the lines before the cut and says so', async () => {
  const given = Array.from({ length: 3000 }, (_, n) => ({ n, text: (n ** 3).toString(36) }))
  const packed = gzipSync(jsonl(given))

  for (const share of [0.1, 0.5, 0.9999]) {
    const { values, faults } = await read(packed.subarray(0, packed.length * share))
    expect(faults).toEqual(['file: The gzip data is cut off.'])
    expect(values.length).toBeGreaterThan(given.length * share * 0.9)
    expect(values).toEqual(given.slice(0, values.length))
  }
})

test('a short gzip file that is cut off still gives its lines', async () => {
  expect(await read(gzipSync('{"n":1}\n{"n":2}\n').subarray(0, -4))).toEqual({
    values: [{ n: 1 }, { n: 2 }],
    faults: ['file: The gzip data is cut off.'],
  })
})

test('gzip with a wrong checksum is called damaged, and padding after it is ignored', async () => {
  const packed = gzipSync('{"n":1}\n')
  expect(await read(Buffer.concat([packed, Buffer.alloc(40_000)]))).toEqual({ values: [{ n: 1 }], faults: [] })

  packed[packed.length - 6] ^= 1
  expect((await read(packed)).faults).toEqual([expect.stringContaining('is damaged')])
})

test.each([
  ['PK\x03\x04…', 'zip'],
  ['%PDF-1.7', 'PDF'],
  ['{\\rtf1\\ansi', 'rich text'],
  [gzipSync(gzipSync('{}')), 'gzipped twice'],
  [gzipSync(`${'a'.padEnd(257, '\0')}ustar`), 'tar'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'UTF-32'],
])('another kind of file is named (%#)', async (content, kind) => {
  expect(await read(content)).toEqual({ values: [], faults: [expect.stringContaining(kind)] })
})

test('a legacy encoding is read when it is named, unless the file marks another', async () => {
  const text = '{"a":"café"}'
  const options = { encoding: 'windows-1252' }

  expect((await read(Buffer.from(text, 'latin1'), options)).values).toEqual([{ a: 'café' }])
  expect((await read(`\uFEFF${text}`, options)).values).toEqual([{ a: 'café' }])
})
