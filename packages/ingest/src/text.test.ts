import { expect, test } from 'vitest'
import { decodeText } from './text.js'

/** Node can only decode these, so each character is looked up among all one- and two-byte sequences. */
function encode(text, encoding) {
  const decoder = new TextDecoder(encoding)
  const bytesOf = new Map()
  for (let code = /jis|gbk/.test(encoding) ? 0xfcff : 0xff; code > 0; code--) {
    const bytes = Buffer.from(code > 0xff ? [code >> 8, code & 0xff] : [code])
    bytesOf.set(decoder.decode(bytes, { stream: true }) + decoder.decode(), bytes)
  }
  return Buffer.concat([...text].map((character) => bytesOf.get(character)))
}

test.each([
  ['windows-1252', 'Olá!'],
  ['windows-1252', 'Le café coûte 3 € – “très” cher'],
  ['windows-1250', 'Przeprowadziłam się do Krakowa w zeszłym roku i są tu piękne miejsca'],
  ['windows-1254', 'Geçen yıl İstanbul’a taşındım ve çok mutluyum, bir de kedim var'],
  ['windows-1251', '# Notes\n\nЯ переехала в Москву в прошлом году'],
  ['shift_jis', '去年、東京に引っ越しました。とても楽しいです。'],
  ['gbk', '{"text":"系统支持外币汇率换算功能，我们去年搬到了北京"}'],
])('%s is worked out from %j', async (encoding, text) => {
  expect(await decodeText(encode(text, encoding))).toBe(text)
})

test('marks, UTF-16 and line ends make no difference', async () => {
  const saved = [
    '\uFEFF# Inês\r\nOlá',
    Buffer.from('\uFEFF# Inês\rOlá', 'utf16le'),
    Buffer.from('# Inês\nOlá', 'utf16le').swap16(),
  ]

  for (const bytes of saved) expect(await decodeText(Buffer.from(bytes), 'gbk')).toBe('# Inês\nOlá')
})

test('a code page that cannot be told must be named, and binary data is refused', async () => {
  await expect(decodeText(encode('你好', 'gbk'))).rejects.toThrow('too short to tell')
  expect(await decodeText(encode('你好', 'gbk'), 'gbk')).toBe('你好')
  await expect(decodeText(Buffer.from('89504e470d0a1a0a0000000d', 'hex'))).rejects.toThrow('picture')
  await expect(decodeText(Buffer.from('7f454c460201010000000000', 'hex'))).rejects.toThrow('binary')
})
