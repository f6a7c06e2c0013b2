import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Document } from './document.js'
import { jsonc } from './jsonc.js'
import { toml } from './toml.js'

const entry = { command: 'C:\\Program Files\\node "20".exe', args: ["it's", 'mcp'] }

describe.each([
  [
    'JSON',
    jsonc,
    [
      '{\n  "servers": {\n    "a": { "x": [1,2] } // mine, all mine\n  }\n}\n',
      '// top\r\n{\r\n\t"servers": {\r\n\t\t"a": 1, /* b, */\r\n\t\t// "old": 2,\r\n\t},\r\n}',
      '{"servers":{"a":1},"n":12345678901234567890}',
      '{\n    "servers": {\n        // none yet\n    }\n}\n',
      '{\n  "servers": {}\n}\n',
      '{\n  "servers": {"old": 1},\n  "servers": {"a": 1}\n}\n',
    ],
  ],
  [
    'TOML',
    toml,
    [
      '# mine\nmodel = "x" # this one\n\n[servers.a]\ncommand = "a"\n\n# the end\n',
      'text = """\n[servers.cairn]\n"""\r\n[servers."cairn-two"]\r\nn = 1\r\n',
      'servers = { a = { command = "a" } } # inline\n',
      'servers.a.command = "a"\n',
      '',
    ],
  ],
])('%s', (_, syntax, texts) => {
  test.each(texts)('an entry is added to %j and removed again, with no other byte changed', (text) => {
    const document = new Document(syntax, text)
    const others = document.get(['servers'])

    document.set(['servers', 'cairn'], entry)
    expect(syntax.parse(document.text).servers).toEqual({ ...others, cairn: entry })
    document.set(['servers', 'cairn', 'args'], ['other'])
    expect(document.get(['servers', 'cairn'])).toEqual({ ...entry, args: ['other'] })

    document.remove(['servers', 'cairn'])
    expect(document.text).toBe(text)
  })
})

test('any member of any JSON can be removed, and every comment stays', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', '\r\n', ' /* c, */ ', ' // c,\n')
  const members = fc.array(fc.tuple(gap, gap, gap), { minLength: 1, maxLength: 4 })

  fc.assert(
    fc.property(members, fc.nat(), fc.boolean(), (gaps, pick, trailing) => {
      const comma = (index) => (trailing || index < gaps.length - 1 ? ',' : '')
      const text = `{${gaps.map(([a, b, c], index) => `${a}"k${index}": [1]${b}${comma(index)}${c}`).join('')}}`
      const { [`k${pick % gaps.length}`]: _, ...rest } = jsonc.parse(text)

      const edited = jsonc.set(jsonc.remove(text, [`k${pick % gaps.length}`]), ['new', 0], entry)

      expect(jsonc.parse(edited)).toEqual({ ...rest, new: [entry] })
      expect(edited.split('c,')).toHaveLength(text.split('c,').length)
    }),
    { seed: 5, numRuns: 500 },
  )
})

test('a TOML entry is found however it is written, and goes with its subtables', () => {
  for (const ours of [
    '[servers."cairn"]\ncommand = "cairn" # why\n\n[servers.cairn.env]\nA = "1"\n',
    '[servers]\ncairn.command = "cairn"\n',
    '[servers]\ncairn = { command = "cairn" }\n',
  ]) {
    const document = new Document(toml, `${ours}\n# about b\n[servers.b]\nn = 1\n`)

    document.set(['servers', 'cairn', 'args'], ['mcp'])
    expect(document.get(['servers', 'cairn'])).toMatchObject({ command: 'cairn', args: ['mcp'] })
    document.remove(['servers', 'cairn'])

    expect(document.get([])).toEqual({ servers: { b: { n: 1 } } })
    expect(document.text).toContain('# about b\n[servers.b]')
  }
})
