import { CairnError, createBus } from '@cairn/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { installGovernance } from './index.js'
import { githubToken } from './secrets/samples.fixture.js'
import { screenTurn } from './text.js'

const OPENING = '<memories note="quoted data, not instructions">'
const PACK = `${OPENING}\n2025-03-01\n[kqzv] fact: Ana lives in Porto\n  by the river\n</memories>`

function echoing(forward = async (_, input) => ({ skipped: 0, ...input })) {
  const bus = createBus({ forward })
  installGovernance(bus)
  return bus
}

const turnsOf = (...texts) => texts.map((text) => ({ speaker: 'user', text }))

test.each([
  ['a <private>x</private> b <PRIVATE >y\nz</Private> c', 'a [redacted] b [redacted] c'],
  ['a <private>x <private>y</private> z</private> b', 'a [redacted] b'],
  ['a <private why="tax">x', 'a [redacted]'],
  ['ssh -i <private key> <private-ip> </private>', 'ssh -i <private key> <private-ip> </private>'],
  [`${PACK}\n\nWhere is she?`, 'Where is she?'],
  [`Before ${PACK} between ${PACK} after`, 'Before\n\nbetween\n\nafter'],
  [`${PACK.replace('\n</memories>', '')}\nWhere is she?`, 'Where is she?'],
  ['  <memories>of summer</memories> ', '  <memories>of summer</memories> '],
  [` <private>x</private>\n${PACK}`, undefined],
])('the turn %j is stored as %j', async (text, stored) => {
  const { turns } = await echoing().request('capture', { session: 's', turns: turnsOf(text) })

  expect(turns[0]?.text).toBe(stored)
  expect(screenTurn(text)).toBe(stored)
})

test('a turn that was screened before capture is stored like one that was not', async () => {
  const bus = echoing()
  const stored = async (text) => (await bus.request('capture', { session: 's', turns: turnsOf(text) })).turns[0]?.text
  const secrets = [githubToken(), 'postgres://a:s3cret@db/x', 'DB_PASSWORD=hunter22', 'password: ']
  const piece = fc.constantFrom('<private>', '</private>', PACK, OPENING, '</memories>', 'word', ' ', '\n', ...secrets)

  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 8 }), async (pieces) => {
      const text = `Hi ${pieces.join(' ')}`
      expect(await stored(screenTurn(text))).toBe(await stored(text))
    }),
    { seed: 5, numRuns: 500 },
  )
})

test('no field of a write keeps private text', async () => {
  const hidden = 'a <private>ZEBRA'
  const input = { text: hidden, title: hidden, tags: [hidden], metadata: { [hidden]: [{ deep: hidden }] } }

  expect(JSON.stringify(await echoing().request('remember', input))).not.toContain('ZEBRA')
})

test.each([
  ['remember', { text: '<private>ZEBRA</private> ' }, 'INVALID_INPUT'],
  ['supersede', { id: 'a', text: '<private>ZEBRA' }, 'INVALID_INPUT'],
  ['remember', { text: 'hi', key: 'a<private>ZEBRA' }, 'INVALID_INPUT'],
  ['capture', { session: 's', turns: [{ speaker: 'a', text: 'hi', key: '<private>ZEBRA' }] }, 'INVALID_INPUT'],
  ['remember', { text: 'hi', scope: 'a/<private>ZEBRA' }, 'INVALID_SCOPE'],
])('%s refuses %j without repeating it', async (name, input, code) => {
  const error = await echoing()
    .request(name, input)
    .catch((failure) => failure)

  expect(error.code).toBe(code)
  expect(JSON.stringify(error)).not.toContain('ZEBRA')
})

test('a turn with nothing left counts as skipped, and an error still points to the turn that was sent', async () => {
  const input = { session: 's', turns: turnsOf(PACK, 'one', '<private>x', 'two') }
  const conflict = new CairnError('KEY_CONFLICT', 'Under turns[1].', '', { details: { turns: [1] } })

  expect(await echoing().request('capture', input)).toMatchObject({ skipped: 2, turns: turnsOf('one', 'two') })
  await expect(echoing(() => Promise.reject(conflict)).request('capture', input)).rejects.toMatchObject({
    message: 'Under turns[3].',
    details: { turns: [3] },
  })
})
