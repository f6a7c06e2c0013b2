import fc from 'fast-check'
import { expect, test } from 'vitest'
import { render } from './formats.js'

const record = {
  at: '2025-03-01T09:30:00.000Z',
  principal: 'user:ana',
  operation: 'recall',
  action: 'read',
  outcome: 'allowed',
  scope: 'acme/web',
  ids: ['b', 'c'],
  count: 2,
  address: '192.0.2.7',
  trace: 't',
}

const pieces = [
  'a',
  'é',
  '=',
  '+',
  '-',
  '@',
  ',',
  ';',
  '"',
  '|',
  '\\',
  ' ',
  '\t',
  '\n',
  '\r',
  '\u2028',
  '\x1b',
  ' src=',
]
const hostile = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 }).map((each) => each.join(''))
const forAll = (check) => fc.assert(fc.property(hostile, check), { seed: 7, numRuns: 300 })
const line = (text, format) => render([{ ...record, principal: text, scope: text, trace: text }], format, false)

test.each([
  [
    'csv',
    'at,principal,operation,action,outcome,code,scope,ids,count,target,purpose,key,address,trace\r\n' +
      '2025-03-01T09:30:00.000Z,user:ana,recall,read,allowed,,acme/web,b c,2,,,,192.0.2.7,t\r\n',
  ],
  [
    'cef',
    'CEF:0|Cairn|Cairn|1|recall|recall allowed|1|rt=1740821400000 suser=user:ana src=192.0.2.7 act=read ' +
      'outcome=allowed cs1Label=scope cs1=acme/web cs2Label=ids cs2=b c cs6Label=trace cs6=t cn1Label=count cn1=2\n',
  ],
  [
    'leef',
    "LEEF:2.0|Cairn|Cairn|1|recall|x09|devTime=2025-03-01T09:30:00.000Z\tdevTimeFormat=yyyy-MM-dd'T'HH:mm:ss.SSSX\t" +
      'cat=read\tsev=1\tusrName=user:ana\tsrc=192.0.2.7\tresource=acme/web\tids=b c\toutcome=allowed\tcount=2\ttrace=t\n',
  ],
])('a record in %s', (format, expected) => {
  expect(render([record], format, true)).toBe(expected)
})

test.each(['json', 'csv', 'cef', 'leef'])('in %s, no text can start a line', (format) => {
  forAll((text) => void expect(line(text, format)).toMatch(/^([^\p{Cc}\u2028]|\t)+\r?\n$/u))
})

test('JSON gives every text back', () => {
  forAll((text) => void expect(JSON.parse(line(text, 'json')).principal).toBe(text))
})

test('in CSV, no text can add a cell or be a formula, whichever separator the spreadsheet uses', () => {
  forAll((text) => {
    const cells = [...line(text, 'csv').matchAll(/("(?:[^"]|"")*"|[^,"]*)(?:,|\r\n)/gy)].map(([, cell]) => cell)

    expect(cells).toHaveLength(14)
    for (const part of cells.flatMap((cell) => cell.split(';'))) expect(part).not.toMatch(/^[\s"]*[=+\-@]/)
  })
})

test.each([
  ['cef', (text) => text.replace(/\\./g, '').match(/\w+(?==)/g)],
  ['leef', (text) => text.match(/\t|\w+=|\|/g)],
])('in %s, no text can add a field', (format, fieldsOf) => {
  forAll((text) => void expect(fieldsOf(line(text, format))).toEqual(fieldsOf(line('plain', format))))
})
