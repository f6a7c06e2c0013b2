import { defaultLimits } from '@cairn/core/internal'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CHUNK_SIZE } from './block.js'
import { docxOf, epubOf, paragraphs, pdfOf, zipOf } from './documents.fixture.js'
import { chunksIn, split } from './split.js'

async function read(content, format?, limits = {}) {
  const { parts, ...rest } = await split({ bytes: Buffer.from(content), format }, { ...defaultLimits, ...limits })
  const chunks = parts.flatMap(chunksIn)
  return { ...rest, chunks, texts: chunks.map(({ text }) => text) }
}

describe('Markdown', () => {
  const guide = [
    ...['---', 'tags: [ops, "#oncall"]', 'affects: "[[Billing]]"', '---'],
    ...['# The *guide*', '', '## Install', '', 'See [the spec](../spec.md) and [[Setup|this]], not `[[code]]`.', ''],
    ...['```sh', '# no heading [[nor link]]', '```', '', 'Inês', '----', 'Olá.'],
  ]

  test('is cut at its headings, and keeps its frontmatter and links', async () => {
    const { chunks, ...document } = await read(guide.join('\n'))

    expect(chunks).toEqual([
      { text: guide.slice(0, 4).join('\n'), lines: [1, 4] },
      { text: guide.slice(4, 13).join('\n'), lines: [5, 13], section: ['The guide', 'Install'] },
      { text: 'Inês\n----\nOlá.', lines: [15, 17], section: ['The guide', 'Inês'] },
    ])
    expect(document).toMatchObject({ title: 'The guide', tags: ['ops', 'oncall'] })
    expect(document.metadata).toEqual({
      frontmatter: { tags: ['ops', '#oncall'], affects: '[[Billing]]' },
      links: ['[[Billing]]', '[[Setup]]', '../spec.md'],
    })
  })

  test('reads the same however it was saved', async () => {
    const saved = [
      `\uFEFF${guide.join('\r\n')}`,
      Buffer.from(`\uFEFF${guide.join('\r')}`, 'utf16le'),
      Buffer.from(guide.join('\r\n'), 'latin1'),
    ]

    for (const bytes of saved) expect(await read(bytes)).toEqual(await read(guide.join('\n')))
  })

  test('long code stays whole, even in a list, and a long table is cut between rows under its header', async () => {
    const code = ['```', ...paragraphs(12).flatMap((line) => [line, '']), '```'].map((line) => `  ${line}`).join('\n')
    const rows = paragraphs(20, 'Row').map((text, n) => `| ${n} | ${text} |`)
    const header = '| n | what |\n| - | - |'

    const { texts } = await read(`- first\n\n${code}\n- second\n\n${header}\n${rows.join('\n')}`)

    expect(texts.filter((text) => text.includes(code))).toHaveLength(1)
    const tables = texts.filter((text) => text.includes('| Row'))
    expect(tables.length).toBeGreaterThan(3)
    expect(tables.flatMap((text) => text.split(`${header}\n`)[1].split('\n'))).toEqual(rows)
  })

  test('a picture that is embedded in it is left out', async () => {
    const { texts } = await read(`See ![a map](data:image/png;base64,${'iVBO'.repeat(5000)}).`)

    expect(texts).toEqual(['See ![a map](data:image/png;base64,…).'])
  })

  test('a private passage goes whole, headings and links too, and lines keep their numbers', async () => {
    const hidden = `<private>\n\n## SECRET\n\n[a](SECRET.md)\n\n${paragraphs(20, 'SECRET').join('\n\n')}\n</private>`

    const document = await read(`Before.\n\n${hidden}\n\n# After\n\nOpen.`)

    expect(JSON.stringify(document)).not.toContain('SECRET')
    expect(document.chunks.at(-1)).toEqual({ text: '# After\n\nOpen.', section: ['After'], lines: [50, 52] })
  })
})

describe.each(['markdown', 'text'])('as %s', (format) => {
  test('any text is kept in order, in chunks of a bounded size that know their lines', async () => {
    const piece = fc.constantFrom(
      '\n',
      '\n\n',
      '\n# ',
      '\n- ',
      '\n> ',
      ' ',
      'word. '.repeat(90),
      '語😀'.repeat(700),
      'line\n'.repeat(200),
    )
    const holds = async (pieces) => {
      let serial = 0
      const text = pieces.join('').replace(/word|line|語/g, (word) => `${word}${serial++}`)
      const { chunks, texts } = await read(`Start\n${text}`, format)
      const lines = `Start\n${text}`.split('\n')

      // A bare marker may be a repeat, which is kept once.
      expect(texts.join('').replace(/[\s#>-]/g, '')).toBe(lines.join('').replace(/[\s#>-]/g, ''))
      for (const {
        text,
        lines: [from, to],
      } of chunks) {
        expect(text.length).toBeLessThanOrEqual(2 * CHUNK_SIZE)
        expect(text.isWellFormed()).toBe(true)
        expect(text.split('\n')).toHaveLength(to - from + 1)
        expect(lines.slice(from - 1, to).join('\n')).toContain(text)
      }
    }

    await fc.assert(fc.asyncProperty(fc.array(piece, { maxLength: 16, size: 'max' }), holds), { seed: 8, numRuns: 60 })
  })

  test('a paragraph that is put into a long text changes only the chunks near it', async () => {
    const all = paragraphs(300)
    const before = new Set((await read(all.join('\n\n'), format)).texts)

    const { texts } = await read(all.toSpliced(20, 0, ...paragraphs(1, 'Inserted')).join('\n\n'), format)

    expect(before.size).toBeGreaterThan(50)
    expect(texts.filter((text) => !before.has(text)).length).toBeLessThanOrEqual(3)
  })

  test('a private key is never cut, so that screening finds it', async () => {
    const body = Array.from({ length: 50 }, (_, n) => String(n).padEnd(64, 'Ab'))
    const key = [
      `-----BEGIN PGP ${'PRIVATE'} KEY BLOCK-----`,
      '',
      ...body,
      '=abcd',
      `-----END PGP ${'PRIVATE'} KEY BLOCK-----`,
    ].join('\n')

    const { texts } = await read(`${paragraphs(5).join('\n\n')}\n\n${key}\n\nAfter.`, format)

    expect(texts.filter((text) => text.includes(key))).toHaveLength(1)
  })
})

test('HTML gives what a reader sees, as Markdown, in the encoding that it declares', async () => {
  const page = `<!doctype html><meta charset="windows-1250"><title>Shop</title><script>var x = '<p>no'</script>
    <nav><a href="/home">Home</a></nav><h1>Returns<a href="#r">&para;</a></h1><p>Za\xbf &amp; <a href="/terms">terms</a><p hidden>no</p>
    <ol><li><p>One<ul><li>Inner</ul><li>Two</ol><h2>Fees</h2><pre>a\n  b</pre>
    <table><tr><th>Size<th>Fee<tr><td><p>S|M</p><td>2</table>`

  const { title, chunks, metadata } = await read(Buffer.from(page, 'latin1'))

  expect([title, metadata.links]).toEqual(['Shop', ['/terms']])
  expect(chunks).toEqual([
    { section: ['Returns'], text: '# Returns\n\nZaż & terms\n\n1. One\n  - Inner\n2. Two' },
    {
      section: ['Returns', 'Fees'],
      text: '## Fees\n\n```\na\n  b\n```\n\n| Size | Fee |\n| --- | --- |\n| S\\|M | 2 |',
    },
  ])
})

test('a PDF is cut by its outline and its pages', async () => {
  const pages = [
    ['A foreword.', '1 Terms', 'Pay with-', 'in a month.'],
    ['And no later.', 'Two per cent.'],
  ]
  const outline = [{ title: 'Terms', page: 0, line: 1, items: [{ title: 'Interest', page: 1, line: 1 }] }]

  expect((await read(pdfOf(pages, { outline }))).chunks).toEqual([
    { page: 1, text: 'A foreword.' },
    { page: 1, section: ['Terms'], text: '1 Terms\n\nPay within a month.' },
    { page: 2, section: ['Terms'], text: 'And no later.' },
    { page: 2, section: ['Terms', 'Interest'], text: 'Two per cent.' },
  ])
})

test('a PDF that is scanned but for its cover says so', async () => {
  expect(await read(pdfOf([['Cover'], [], []]))).toMatchObject({
    texts: ['Cover'],
    warning: { message: expect.stringContaining('2 of') },
  })
})

test('a DOCX is cut by its heading styles, and an EPUB by its chapters', async () => {
  const docx = await read(docxOf([['Leave', 'Heading1'], ['Thirty days.'], ['Sickness', 'Heading2'], ['Call us.']]))
  const epub = await read(
    epubOf('Tales', { Dawn: '<h1>Dawn</h1><p>Light.</p>', Dusk: '<p>Dark.</p><h2>Stars</h2><p>Many.</p>' }),
  )

  expect(docx.chunks.map(({ section }) => section)).toEqual([['Leave'], ['Leave', 'Sickness']])
  expect(epub.title).toBe('Tales')
  expect(epub.chunks).toEqual([
    { section: ['Dawn'], text: '# Dawn\n\nLight.' },
    { section: ['Dusk'], text: 'Dark.' },
    { section: ['Dusk', 'Stars'], text: '## Stars\n\nMany.' },
  ])
})

test.each([
  ['scanned', pdfOf([[], []])],
  ['locked with a password', pdfOf([['Text']], { locked: true })],
  ['no PDF, or is cut off', pdfOf([['Text']]).subarray(0, 60)],
  ['no DOCX or EPUB, or is cut off', docxOf([['Text']]).subarray(0, 200)],
  ['old .doc format', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['other than a DOCX', zipOf({ '[Content_Types].xml': '', 'xl/workbook.xml': '' })],
  ['DRM', epubOf('T', { One: 'x' }, { 'META-INF/encryption.xml': '<enc:CipherReference URI="book/ch%200.xhtml"/>' })],
  ['unpackedBytes', docxOf([['a'.repeat(20_000)]])],
])('a file that cannot be read names the cause: %s', async (cause, bytes) => {
  await expect(read(bytes, 'package', { unpackedBytes: 10_000 })).rejects.toThrow(cause)
})
