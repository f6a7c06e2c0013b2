import { randomBytes } from 'node:crypto'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Keys } from './keys.js'
import { MasterKey, MasterKeys } from './master-keys.js'
import { TenantKey } from './tenant-key.js'

const secret = randomBytes(32)
const [old, next] = [new TenantKey('old00000', 'a', secret), new TenantKey('new00000', 'a', randomBytes(32))]
const text = fc.string({ unit: 'grapheme' })

test('a value comes to the same under a new key, whether it was in the clear or under the old one', () => {
  const [before, during, after] = [new Keys([old]), new Keys([next, old]), new Keys([next])]
  const property = fc.property(text, (value) => {
    const stored = `1:${value}`
    expect(after.open(during.seal(before.seal(stored)))).toBe(stored)
    expect(after.seal(stored)).not.toBe(after.seal(stored))
    expect(during.hash(before.hash(value))).toBe(after.hash(value))
    expect(during.hash(after.hash(value))).toBe(after.hash(value))
    expect(during.forms([value])).toEqual([[after.hash(value)], [before.hash(value)]])
    expect(after.hash(value).slice(9)).not.toBe(before.hash(value).slice(9))
  })
  fc.assert(property, { seed: 7 })
})

test('a changed bit, a cut, or another tenant with the very same key opens nothing', () => {
  const property = fc.property(text, fc.nat(), (value, place) => {
    const sealed = old.seal(value)
    const bytes = Buffer.from(sealed.slice(old.sealMark.length), 'base64url')
    expect(old.open(old.sealMark + bytes.subarray(0, place % bytes.length).toString('base64url'))).toBeUndefined()
    bytes[place % bytes.length] ^= 1 << (place % 8)
    expect(old.open(old.sealMark + bytes.toString('base64url'))).toBeUndefined()
    expect(new TenantKey('old00000', 'b', secret).open(sealed)).toBeUndefined()
  })
  fc.assert(property, { seed: 7 })
})

test('what this release stored still opens', () => {
  const master = new MasterKey(Buffer.alloc(32, 7))
  const stored = {
    id: 'w2CX-bde',
    master: 'b07151a21328a14d',
    wrapped: 'HpLzmAiuiAAJdtDHGmoDTCOaudiha-DJychPUXSqN2NGL2-BdCcxhKSBhuctqtS2zp7o2BsfzTr9DicV',
  }
  const keys = new Keys([master.open('chain', stored)])
  expect(master.id).toBe(stored.master)
  expect(keys.open('2:w2CX-bde:5izsCOekLbbVgQOujE6p82P3QGtQBZmgwpSBQZV4XmSmvG9q1Q')).toBe('1:peanuts')
  expect(keys.hash('peanut')).toBe('w2CX-bde:TjYcezvdp8TnzlvVItdflw')
})

test('a master key is the same in base64, base64url and hex', () => {
  const key = (['base64', 'base64url', 'hex'] as const).map((encoding) => secret.toString(encoding)).join(' ,\r\n')
  const ids = new MasterKeys({ key: `# newest first\n${key}\n` }).list().map(({ id }) => id)
  expect(ids).toEqual(Array(3).fill(new MasterKey(secret).id))
})
