import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose'
import { expect, test } from 'vitest'
import { createAuthenticator } from './authenticator.js'

const [issuer, audience] = ['https://id.example.com', 'https://memory.example.com']
const [pair, stranger] = [await generateKeyPair('ES256'), await generateKeyPair('ES256')]
const jwks = { keys: [{ ...(await exportJWK(pair.publicKey)), kid: 'one' }] }
const now = Math.floor(Date.now() / 1000)
const claims = { iss: issuer, aud: audience, sub: 'ana', exp: now + 600 }

const sign = (changed = {}, key = pair.privateKey, header = { alg: 'ES256', kid: 'one' }) =>
  new SignJWT({ ...claims, ...changed }).setProtectedHeader(header).sign(key)

/** An authenticator that answers with what it would have asked the database, and a provider that is only a function. */
function door(options = {}, provider = { up: true, asked: [] }) {
  const fetch = async (url) => {
    provider.asked.push(String(url))
    if (!provider.up) return new Response('', { status: 503 })
    return Response.json(String(url).endsWith('/jwks') ? jwks : { issuer, jwks_uri: `${issuer}/jwks` })
  }
  const memory = { request: async (_, { credential }) => credential }
  const authenticate = createAuthenticator(memory, { oidc: { issuer, audience, fetch, ...options } })
  return async (token) => authenticate({ bearer: await token })
}

test('a token names a user and their groups, or a client as an agent, and the keys are fetched once', async () => {
  const provider = { up: true, asked: [] }
  const read = door({}, provider)

  expect(await read(sign({ groups: ['eng', 7] }))).toEqual({ subject: 'user:ana', groups: ['group:eng'] })
  expect(await read(sign({ sub: 'ci', client_id: 'ci' }))).toEqual({ subject: 'agent:ci', groups: [] })
  expect(provider.asked).toEqual([`${issuer}/.well-known/openid-configuration`, `${issuer}/jwks`])
})

test.each([
  ['signature', () => sign({}, stranger.privateKey)],
  ['signature', () => sign({}, pair.privateKey, { alg: 'ES256', kid: 'two' })],
  ['signature', () => sign({}, new TextEncoder().encode(JSON.stringify(jwks.keys[0])), { alg: 'HS256', kid: 'one' })],
  ['signature', () => new UnsecuredJWT(claims).encode()],
  ['signature', () => 'a.b.c'],
  ['"iss"', () => sign({ iss: 'https://other.example.com' })],
  ['"aud"', () => sign({ aud: 'another-service' })],
  ['expired', () => sign({ exp: now - 60 })],
  ['"exp"', () => sign({ exp: undefined })],
  ['"nbf"', () => sign({ nbf: now + 500 })],
  ['"sub"', () => sign({ sub: 'an\0a' })],
])('a token is refused, with the word %s (%#)', async (word, token) => {
  expect(await door()(token())).toEqual({ refused: expect.stringContaining(word) })
})

test('an e-mail address names a user only once it is verified', async () => {
  const read = door({ userClaim: 'email' })
  const email = 'ana@example.com'

  expect(await read(sign({ email }))).toHaveProperty('refused')
  expect(await read(sign({ email, email_verified: true }))).toMatchObject({ subject: `user:${email}` })
})

test("a provider that is away is the server's failure, and is asked again", async () => {
  const provider = { up: false, asked: [] }
  const read = door({}, provider)

  await expect(read(sign())).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
  provider.up = true
  expect(await read(sign())).toMatchObject({ subject: 'user:ana' })
})

test('keys are not taken over plain HTTP', () => {
  expect(() => door({ issuer: 'http://id.example.com' })).toThrow('not an address to take signing keys from')
})
