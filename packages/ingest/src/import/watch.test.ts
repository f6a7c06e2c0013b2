import { appendFileSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { CairnError } from '@cairn/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fileWith, folderWith, jsonl, recordingBus } from '../files.fixture.js'
import { claudeSession, codexSession } from '../formats/transcripts.fixture.js'
import { importFiles } from '../index.js'

const until = (stored, texts) => vi.waitFor(() => expect(stored.map(({ text }) => text)).toEqual(texts), 20_000)

function watching(bus, paths, options) {
  const controller = new AbortController()
  const result = importFiles(bus, { paths, watch: true }, { signal: controller.signal, ...options })
  onTestFinished(() => controller.abort())
  return () => {
    controller.abort()
    return result
  }
}

test('a watch finds new transcripts, and reads only what each gains', async () => {
  const { bus, stored } = recordingBus()
  const folder = folderWith()
  const file = join(folder, 'day', 'rollout.jsonl')
  const { header, user, says } = codexSession()
  const reply = jsonl([says('Olá')])
  const stop = watching(bus, folder)

  mkdirSync(join(folder, 'day'))
  writeFileSync(file, jsonl([header, user('Hi')]) + reply.slice(0, 40))
  await until(stored, ['Hi'])
  appendFileSync(file, reply.slice(40, -1))
  await until(stored, ['Hi', 'Olá'])
  appendFileSync(file, `\nbroken\n${jsonl([user('Bye')])}`)
  await until(stored, ['Hi', 'Olá', 'Bye'])

  expect(await stop()).toMatchObject({ added: 3, skipped: 0, problems: [{ file, line: 4 }] })
  expect(stored.map(({ session }) => session)).toEqual(['c0dex', 'c0dex', 'c0dex'])
})

test("a table's last row waits until the file is still, as it may be half of one", async () => {
  const { bus, stored } = recordingBus()
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const file = fileWith('speaker,text\nAna,One\nAna,Tw', 'chat.csv')
  utimesSync(file, new Date(), new Date())
  const stop = watching(bus, file)

  await until(stored, ['One'])
  appendFileSync(file, 'o')
  utimesSync(file, 1, 1)
  await until(stored, ['One', 'Two'])

  expect((await stop()).problems).toEqual([])
})

test('a watch outlasts a database that is away, and loses nothing', async () => {
  const { bus, stored } = recordingBus()
  const { user } = claudeSession()
  const file = fileWith(jsonl([user('One')]))
  let away = false
  bus.use((_, next) => (away ? Promise.reject(new CairnError('DATABASE_UNREACHABLE', 'Away.', 'Wait.')) : next()))
  const stop = watching(bus, file, { onProblem: () => (away = false) })
  await until(stored, ['One'])

  away = true
  appendFileSync(file, jsonl([user('Two')]))

  await until(stored, ['One', 'Two'])
  expect((await stop()).problems).toMatchObject([{ code: 'DATABASE_UNREACHABLE' }])
})

test.each([
  ['{"speaker":"A","text":"1"}\n', '{"speaker":"A","text":"2"}\n'],
  ['speaker,text\nA,1\n', 'A,2\n'],
  ['[{"role":"user","content":"1"}', ',{"role":"user","content":"2"}]'],
])('a slow pipe is stored as it comes (%#)', async (first, second) => {
  const { bus, stored } = recordingBus()
  const stdin = new PassThrough()
  const result = importFiles(bus, { paths: '-' }, { stdin })

  stdin.write(first)
  await until(stored, ['1'])
  stdin.end(second)

  expect(await result).toEqual({ added: 2, skipped: 0, problems: [] })
})

test('a pipe cannot be watched', async () => {
  await expect(importFiles(recordingBus().bus, { paths: '-', watch: true })).rejects.toMatchObject({
    code: 'INVALID_INPUT',
  })
})
