import { join } from 'node:path'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { fileWith, folderWith, imported, recordingBus } from '../files.fixture.js'
import { chatGptConversation } from '../formats/transcripts.fixture.js'
import { importFiles } from '../index.js'

const conversations = (...ids) =>
  JSON.stringify(ids.map((id) => chatGptConversation(id, [['a', 'root', 'user', [`Hello ${id}`]]])))
const zipOf = (files, options) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), options),
  )

const files = {
  'export/conversations-10.json': conversations('c'),
  'export/conversations-2.json': conversations('a', 'b'),
  'export/user.json': '{"id":"u","email":"ana@example.com"}',
  'export/message_feedback.json': '[]',
  'export/prices.csv': 'item,price\ntea,2\n',
  'export/chat.html': '<html>',
  '__MACOSX/export/._user.json': '\0\x05',
}

test("an export reads the same zipped or unpacked, and the account's other files are no problem", async () => {
  const { bus, stored } = recordingBus()
  const zip = zipOf(files)
  let last: unknown

  const zipped = await importFiles(bus, { paths: fileWith(zip, 'download') }, { onProgress: (now) => (last = now) })

  expect(zipped).toEqual({ added: 3, skipped: 0, problems: [] })
  expect(stored.map(({ session }) => session)).toEqual(['a', 'b', 'c'])
  expect(last).toMatchObject({ bytes: zip.length, totalBytes: zip.length })
  expect(await importFiles(bus, { paths: folderWith(files) })).toEqual({ added: 0, skipped: 3, problems: [] })
})

test('a conversation past the limit costs only itself, and is named by its file in the archive', async () => {
  const paths = fileWith(zipOf({ 'conversations.json': conversations('a', 'b'.repeat(2000), 'c') }), 'x.zip')

  const result = await importFiles(recordingBus().bus, { paths }, { limits: { lineBytes: 1000 } })

  expect(result).toMatchObject({
    added: 2,
    problems: [{ file: join(paths, 'conversations.json'), code: 'LIMIT_EXCEEDED' }],
  })
})

const stored = zipOf({ 'conversations.json': conversations('a') }, { level: 0 })

test.each([
  [stored.subarray(0, -30), 'cut off or damaged'],
  [Buffer.from(stored.toString('latin1').replace('Hello', 'Jello'), 'latin1'), 'cut off or damaged'],
  [zipOf({ '[Content_Types].xml': '<Types/>' }), 'Office document'],
  [zipOf({ 'a.png': 'x' }), 'holds no document'],
  [zipOf({ 'inner.zip': stored }), 'another archive'],
])('an archive that cannot be read says why (%#)', async (content, cause) => {
  expect((await imported(content)).problems).toMatchObject([{ message: expect.stringContaining(cause) }])
})
