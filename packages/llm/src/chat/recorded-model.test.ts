import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../servers.fixture.js'
import { routed } from './chat.fixture.js'
import { recordedModel } from './recorded-model.js'
import { scriptedModel } from './scripted-model.js'

const ask = async (model, prompt, onText?) => (await routed({ models: [model] }).complete({ prompt, onText })).text

async function recording(...prompts) {
  const file = join(await temporaryFolder(), 'new', 'llm.json')
  const real = scriptedModel(({ prompt }) => `Re: ${prompt}`, { id: 'real', residency: 'eu' })
  await Promise.all(prompts.map((prompt) => ask(recordedModel(file, { record: real }), prompt)))
  return { file, real }
}

test('what was recorded is replayed in pieces, by a model that is routed as the real one was', async () => {
  const replay = recordedModel((await recording('one', 'two')).file)
  const pieces = []

  expect([await ask(replay, 'two'), await ask(replay, 'one', (text) => pieces.push(text))]).toEqual([
    'Re: two',
    'Re: one',
  ])
  expect(pieces).toEqual(['Re: ', 'one'])
  expect(replay).toMatchObject({ id: 'real', residency: 'eu' })
  await expect(ask(replay, 'three')).rejects.toMatchObject({ hint: expect.stringContaining('`record`') })
})

test('recording again pays only for new prompts', async () => {
  const { file, real } = await recording('one')

  for (const prompt of ['one', 'two']) await ask(recordedModel(file, { record: real }), prompt)

  expect(real.requests.map(({ prompt }) => prompt)).toEqual(['one', 'two'])
})

test('a prompt is replayed on a later day, and one with its very dates comes first', async () => {
  const replay = recordedModel((await recording('on 2025-01-01', 'on 2025-02-02')).file)

  expect(await ask(replay, 'on 2025-02-02')).toBe('Re: on 2025-02-02')
  expect(await ask(replay, 'on 2031-03-03')).toMatch(/^Re: on 2025/)
})

test('a file with a BOM and CRLF is read, and a damaged one is named and left as it is', async () => {
  const { file, real } = await recording('one')
  writeFileSync(file, `\ufeff${readFileSync(file, 'utf8').replaceAll('\n', '\r\n')}`)
  expect(await ask(recordedModel(file), 'one')).toBe('Re: one')

  writeFileSync(file, '<<<<<<< HEAD')

  await expect(ask(recordedModel(file, { record: real }), 'two')).rejects.toMatchObject({ code: 'FILE_DAMAGED' })
  expect(readFileSync(file, 'utf8')).toBe('<<<<<<< HEAD')
  expect(() => recordedModel(`${file}.missing`)).toThrow(/cannot be read/)
})
