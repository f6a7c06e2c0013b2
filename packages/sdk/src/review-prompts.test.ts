import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readReviewPrompts } from './review-prompts.js'

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'cairn-prompts-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  return folder
}

test('prompts are read by scope, however they were saved', async () => {
  const folder = folderOf({
    'REVIEW.md': '\ufeffBe strict.\r\nVery.\r\n',
    'acme/web/review.md': Buffer.from('\ufeffNo café gossip.', 'utf16le'),
    'acme/api/REVIEW.md': Buffer.from('Reject what is said at the café, and any résumé.', 'latin1'),
    'acme/notes.md': 'Not a prompt',
  })

  expect(await readReviewPrompts(folder)).toEqual({
    '': 'Be strict.\nVery.',
    'acme/web': 'No café gossip.',
    'acme/api': 'Reject what is said at the café, and any résumé.',
  })
})

test.each([
  [{}, 'holds no REVIEW.md'],
  [{ 'REVIEW.md': Buffer.from('PK\x03\x04\0\0') }, 'it is a zip archive'],
  [{ 'REVIEW.md': 'x'.repeat(70_000) }, 'larger than 64 KiB'],
])('a folder that cannot be used is refused, with the cause', async (files, cause) => {
  await expect(readReviewPrompts(folderOf(files))).rejects.toThrow(cause)
})
