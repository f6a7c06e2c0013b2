import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { readStdin } from './stdin.js'

const marked = '\ufeffcafé\r\n'

test.each([
  ['UTF-8', Buffer.from('café\n')],
  ['UTF-8 with a byte-order mark', Buffer.from(marked)],
  ['UTF-16 LE', Buffer.from(marked, 'utf16le')],
  ['UTF-16 BE', Buffer.from(marked, 'utf16le').swap16()],
])('%s is read, however it is cut up', async (_, bytes) => {
  expect(await readStdin(Readable.from([...bytes].map((byte) => Buffer.of(byte))))).toBe('café')
})

test('a legacy code page is refused rather than garbled', async () => {
  await expect(readStdin(Readable.from([Buffer.from('café', 'latin1')]))).rejects.toThrow('not valid UTF-8')
})

test('input without end stops at the limit', async () => {
  async function* endless() {
    for (;;) yield Buffer.alloc(1 << 20)
  }

  await expect(readStdin(endless())).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
})
