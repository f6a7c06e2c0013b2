import { generateKeyPairSync } from 'node:crypto'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { redact, redactField, redactName } from './redact.js'
import { githubToken, opaque, password, pemLine, tokens } from './samples.fixture.js'

const seeded = { seed: 20_250_301, numRuns: 500 }

describe('tokens', () => {
  test.each(tokens)('a %s is replaced and the words around it are kept', (kind, token) => {
    expect(redact(`Use ${token}, then retry.`)).toBe(`Use [redacted:${kind}], then retry.`)
  })

  test.each(['\\n', '%20', '\u001b[1;31m', '密钥', 'KEY_', '"', '='])('one is found straight after %j', (before) => {
    expect(redact(before + githubToken())).toBe(`${before}[redacted:github-token]`)
  })
})

describe('private keys', () => {
  const pem = generateKeyPairSync('rsa', { modulusLength: 1024 })
    .privateKey.export({ type: 'pkcs1', format: 'pem' })
    .trim()

  test.each([
    ['as saved', pem],
    ['with Windows line ends', pem.replaceAll('\n', '\r\n')],
    ['inside a JSON string', pem.replaceAll('\n', '\\n')],
    ['on one line', pem.replaceAll('\n', ' ')],
    ['cut short', pem.split('\n').slice(0, 4).join('\n')],
  ])('a key %s goes whole', (_, key) => {
    expect(redact(`Here:\n${key}\nIs it valid?`)).toBe('Here:\n[redacted:private-key]\nIs it valid?')
  })

  test("PuTTY's private lines go", () => {
    expect(redact(`Private-Lines: 1\n${opaque}\nPrivate-MAC: 0`)).toBe(
      'Private-Lines: 1[redacted:private-key]\nPrivate-MAC: 0',
    )
  })
})

describe('secrets known by their place', () => {
  test.each([
    ['postgres://ana:§@db.example:5432/app', password, 'password'],
    ['redis://:§@cache.example', password, 'password'],
    ['https://ana@mail.example:§@smtp.example/x', password, 'password'],
    ['mysql://ana:§@db.example/app?owner=a@b.example', 'p@ss#w:rd', 'password'],
    ['amqp://ana:§@[::1]/', 'ab/cd+ef', 'password'],
    ['ftp://ana:§@files.example', '$uperSafe', 'password'],
    ['jdbc:postgresql://db.example/app?user=ana&password=§&ssl=true', 'sunshine', 'password'],
    ['Server=db;Pwd=§;Database=app', 'sunshine', 'password'],
    ['DB_PASSWORD=§ npm start', 'p&s(s;w!', 'password'],
    ['{"password": "§"}', 'sunshine', 'password'],
    ['{\\"password\\":\\"§\\"}', 'sunshine', 'password'],
    ['the wifi password: §.', password, 'password'],
    ['Authorization: Basic §', Buffer.from(`ana:${password}`).toString('base64'), 'password'],
    ['curl -H "Authorization: Bearer §" x', opaque, 'token'],
    ['aws_secret_access_key = §', `${opaque.slice(0, 20)}/${opaque.slice(21)}`, 'secret'],
    ["const apiKey = '§'", opaque, 'secret'],
    ['https://api.example/v1?access_token=§&page=2', opaque, 'secret'],
    [`https://hooks.${'slack'}.com/services/§`, `T0001/B0002/${opaque}`, 'webhook'],
  ])('%s', (place, secret, kind) => {
    expect(redact(place.replace('§', () => secret))).toBe(place.replace('§', `[redacted:${kind}]`))
  })

  test("a field's name gives its value away, if the value could be one", () => {
    expect(redactField('dbPassword', 'sunshine')).toBe('[redacted:password]')
    expect(redactField('api_key', opaque)).toBe('[redacted:secret]')
    expect(redactField('api_key', 'kept in the vault')).toBe('kept in the vault')
    expect(redactField('commit', opaque)).toBe(opaque)
  })
})

test.each([
  'I forgot my password: please reset it. The secret: patience.',
  'The code is ZEBRA-41, and the key is under the mat.',
  'commit 9fceb02d0ae598e95dc970b74767f19372d61af8, id 123e4567-e89b-12d3-a456-426614174000',
  'a sk-learn-compatible-estimator-class for the task-0123456789abcdefghijklmn',
  'http://localhost:3000/users/@ana and http://localhost:3000?to=ana@mail.example',
  'ssh://git@host.example:22/repo, git@host.example:ana/repo.git and http://[::1]:80/a@b',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a shell's variable
  'postgres://ana:${DB_PASSWORD}@db, postgres://ana:<password>@db and postgres://ana:****@db',
  'password: string; password = getPassword2(); token = process.env.S3_TOKEN_V2_2024',
  'PASSWORD=$DB_PASSWORD API_KEY=your_api_key_here PASSWORD=os.getenv("X")',
  `max_tokens: 4096, nextPageToken: "${opaque}"`,
  'the bearer of-exceptionally-bad-news sent Authorization: Bearer YOUR_ACCESS_TOKEN',
  `It starts with ${pemLine('BEGIN', 'PRIVATE')} and ends with ${pemLine('END', 'PRIVATE')}.`,
  `${pemLine('BEGIN', 'PUBLIC')}\n${opaque}\n${pemLine('END', 'PUBLIC')}`,
])('no secret is seen in %j', (text) => {
  expect(redact(text)).toBe(text)
})

test('names that differ only in their token stay different, and a password leaves no digest', () => {
  expect(redactName(githubToken('a'))).toMatch(/^\[redacted:github-token#[\da-f]{16}\]$/)
  expect(redactName(githubToken('a'))).not.toBe(redactName(githubToken('b')))
  expect(redactName(`x://ana:${password}@db`)).toBe('x://ana:[redacted:password]@db')
})

describe('in any text', () => {
  const secrets = [...tokens.map(([, token]) => token), `x://ana:${password}@db`, `token=${opaque}`]
  const piece = fc.oneof(
    fc.constantFrom(...secrets),
    fc.constantFrom('password:', 'Bearer', 'secret =', '"token":', pemLine('BEGIN', 'PRIVATE')),
    fc.string({ unit: 'grapheme', maxLength: 8 }),
  )
  const text = fc
    .array(fc.tuple(piece, fc.constantFrom(' ', '\n', ', ', '" "')), { maxLength: 12 })
    .map((parts) => parts.flat().join(''))

  test('no secret survives', () => {
    const survivors = (given) => [...secrets, password, opaque].filter((secret) => redact(given).includes(secret))
    fc.assert(
      fc.property(text, (given) => void expect(survivors(given)).toEqual([])),
      seeded,
    )
  })

  test('redacting again changes nothing, so a write can cross two buses', () => {
    fc.assert(
      fc.property(text, fc.constantFrom(redact, redactName), (given, once) => {
        expect(once(once(given))).toBe(once(given))
      }),
      seeded,
    )
  })
})

// A scan that is quadratic in any of these would run for many minutes.
test.each(['eyJ-', 'sk-a-', '://a:', '://a:b/', 'secret=:', 'token=a.', 'bearer -', `${pemLine('BEGIN', 'PRIVATE')} `])(
  'a secret is found after a mebibyte of %j',
  (unit) => {
    const text = `${unit.repeat(2 ** 20 / unit.length)} . ${githubToken()}`
    expect(redact(text).slice(-25)).toBe('. [redacted:github-token]')
  },
)
