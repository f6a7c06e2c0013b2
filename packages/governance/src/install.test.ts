import { createBus, defineOperation, operations } from '@cairn/core'
import { expect, test } from 'vitest'
import { installGovernance } from './index.js'
import { githubToken, password } from './secrets/samples.fixture.js'

const MARKER = '[redacted:github-token]'
const token = githubToken()

/** A bus whose operations answer with the input that reached them. */
function echoing() {
  const bus = createBus({ forward: async (_, input) => input })
  installGovernance(bus)
  return bus
}

test('every string of a write is redacted, however deep, and the rest is untouched', async () => {
  const metadata = { env: [{ line: `GH=${token}`, port: 5432, on: true, off: null }], password, [token]: 'as a name' }
  const input = { text: `Use ${token}`, title: token, tags: ['ci', token], speaker: token, metadata }

  const seen = await echoing().request('remember', input)

  expect(JSON.stringify(seen)).not.toMatch(new RegExp(`${token}|${password}`))
  expect(seen).toMatchObject({ text: `Use ${MARKER}`, tags: ['ci', MARKER], scope: 'default' })
  expect(seen.metadata.env).toEqual([{ line: `GH=${MARKER}`, port: 5432, on: true, off: null }])
  expect(input.text).toBe(`Use ${token}`)
})

test("a plugin's own operation is redacted without asking for it", async () => {
  const bus = echoing()
  bus.define(defineOperation({ ...operations.forget, name: 'shred', effect: 'destroy' }))

  expect(await bus.request('shred', { id: 'a', reason: `leaked ${token}` })).toEqual({
    id: 'a',
    reason: `leaked ${MARKER}`,
  })
})

test('sessions and keys named after different tokens stay apart, and a filter still finds them', async () => {
  const bus = echoing()
  const capture = (name) => bus.request('capture', { session: name, turns: [{ speaker: 'a', text: 'hi', key: name }] })

  const [first, second] = [await capture(githubToken('1')), await capture(githubToken('2'))]
  const read = await bus.request('recall', { query: token, session: [githubToken('1')] })

  expect(first.session).not.toBe(second.session)
  expect(first.turns[0].key).not.toBe(second.turns[0].key)
  expect(read).toMatchObject({ query: token, session: [first.session] })
})

test.each([
  ['remember', { text: 'hi', scope: `acme/${token}` }],
  ['move', { from: 'acme/web', to: `acme/${token}` }],
])('%s refuses a scope that holds a secret, and does not repeat it', async (name, input) => {
  const error = await echoing()
    .request(name, input)
    .catch((failure) => failure)

  expect(error.code).toBe('INVALID_SCOPE')
  expect(JSON.stringify(error)).not.toContain(token)
})
