import { expect, test } from 'vitest'
import { ALL_TYPES, hidden, hiddenIn, typesIn } from './fields.js'

const masked = (text) => hiddenIn(text, ALL_TYPES, 'masked')

test.each([
  ['email', 'write to ', 'ana.silva+news@mail.example.co.uk', '.'],
  ['email', '<', "o'brien@example.com", '>'],
  ['email', '邮箱是', 'josé@correo.es', '。'],
  ['email', '[mail](mailto:', 'ana@example.com', ')'],
  ['phone', 'on ', '+351 912 345 678', ', evenings'],
  ['phone', '', '+1 (415) 555-0123', ''],
  ['phone', '', '+14155550123', '.'],
  ['phone', '', '+44 (0)20 7946 0958', ''],
  ['phone', 'try ', '(415) 555-0123', ''],
  ['phone', 'try ', '555-123-4567', '.'],
  ['phone', 'try ', '020 7946 0958', ''],
  ['phone', 'joindre: ', '06 12 34 56 78', ''],
  ['phone', 'my phone number is ', '5550123', ''],
  ['phone', 'call me at ', '912 345 678', ''],
  ['card', 'paid with ', '4111 1111 1111 1111', ' 12/29'],
  ['card', '"', '5555-5555-5555-4444', '"'],
  ['card', 'amex ', '3782 822463 10005', '.'],
  ['card', '', '4111111111111111', ''],
  ['bank', 'IBAN ', 'DE89 3704 0044 0532 0130 00', ' please'],
  ['bank', '', 'gb82west12345698765432', '.'],
  ['bank', 'routing number: ', '021000021', ''],
  ['bank', 'account no. ', '12345678', ''],
])('%s: %s%s', (type, before, value, after) => {
  const once = masked(before + value + after)

  expect(once).toBe(`${before}[masked:${type}]${after}`)
  expect(masked(once)).toBe(once)
})

test.each([
  'git@github.com:acme/web.git',
  'ssh -p 22 deploy@build.example.com',
  'scp a root@example.com:/srv',
  'postgres://app:pw@db.example.com/app',
  'react@18.2.0-rc.next icon@2x.png getty@tty1.service noreply@example.com',
  '4111 1111 1111 1112',
  'DE89 3704 0044 0532 0130 01',
  'routing 021000022',
  '0.4111111111111111 id_4111111111111111 94111111111111111',
  '2024-03-01 12:00:00 +1000 2024 1709294400000 192.168.100.1000',
  '+37.774929500 1.0.0+20130313144700 +2024-03-01 12',
  '550e8400-e29b-4111-1111-446655440000 ISBN 978-316-148-4100',
  'phone: 2024-03-01, call 4194304, 00 06 12 34 56 78 90',
])('nothing in %s', (text) => {
  expect(masked(text)).toBe(text)
})

test('any one wrong digit fails a checksum', () => {
  for (const number of ['4539148803436467', 'NL91ABNA0417164300']) {
    expect(typesIn(number)).toHaveLength(1)
    for (const { 0: digit, index } of number.matchAll(/\d/g)) {
      for (let step = 1; step < 10; step++) {
        expect(typesIn(number.slice(0, index) + ((Number(digit) + step) % 10) + number.slice(index + 1))).toEqual([])
      }
    }
  }
})

test('metadata is searched in its keys and numbers, whatever they are called', () => {
  const metadata = { 'a@example.com': 1, id: 4111111111111111, homePhone: '5550123', size: 5550123 }

  expect(hidden({ author: 'b@example.com', metadata }, ALL_TYPES, 'redacted')).toEqual({
    author: 'b@example.com',
    metadata: { '[redacted:email]': 1, id: '[redacted:card]', homePhone: '[redacted:phone]', size: 5550123 },
  })
})
