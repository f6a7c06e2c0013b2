import { hashingEmbedder } from '@cairn/llm/testing'
import { expect, test } from 'vitest'
import { answers } from '../apps/bench/src/answers/answers.js'
import { readDataSets } from '../apps/bench/src/data/histories.js'
import { folderWith, history, jsonl } from '../apps/bench/src/folders.fixture.js'
import { backends } from './support/index.js'
import { fakeProvider } from './support/provider.js'

const url = await backends.at(-1).url()
const questions = [
  { question: 'When does the ferry leave?', evidence: ['t0'], category: 'a', answer: 9 },
  { question: 'What colour was the kitchen painted?', evidence: ['t2'], category: 'a', answer: 'Lemon' },
  { question: 'Who keeps bees?', evidence: ['t1'], category: 'b', answer: 'Her sibling' },
  { question: 'How many jars of honey?', evidence: ['t3'], category: 'b', answer: 'A dozen' },
]

async function run(reader, judge) {
  const sets = readDataSets(folderWith({ ...history('h'), 'h.questions.jsonl': jsonl(questions) }))
  const bench = { sets, databases: { url: async () => url }, embedder: async () => hashingEmbedder() }
  const llm = (model, { url }) => ({ models: [{ provider: 'openai', model, baseUrl: `${url}/v1` }], retries: 0 })
  return (await answers({ reader: llm('reader', reader), judge: llm('judge', judge) })(bench).next()).value
}

test('answers are graded by the judge, and the reader never sees a reference', async () => {
  const replies = ['At nine [1: "at nine"].', 'NOT_IN_MEMORY', 'Her sister, I guess.', 'Twelve [1: "twelve jars"].']
  const reader = await fakeProvider(...replies.map((text) => ({ text })))
  const judge = await fakeProvider({ text: 'Not wrong. CORRECT' }, { text: 'Incorrect.' }, { text: 'Hard to say' })

  const { title, rows } = await run(reader, judge)

  expect(title).toContain('answers by openai:reader, judged by openai:judge')
  expect(rows).toEqual([
    ['all (4)', '0.250', '0.250', '0.250', '0.500', '0.250', '0.0000'],
    ['a (2)', '0.500', '0.500', '0.000', '0.500', '0.000', '0.0000'],
    ['b (2)', '0.000', '0.000', '0.500', '0.500', '0.500', '0.0000'],
  ])
  expect(reader.requests.map(({ text }) => text).join()).not.toMatch(/Lemon|sibling|dozen/)
  expect(judge.requests[1].text).toContain('Lemon')
})

test('a reader that is down ends the run, and is not scored', async () => {
  const reader = await fakeProvider((response) => response.writeHead(503).end())

  await expect(run(reader, await fakeProvider())).rejects.toMatchObject({ hint: expect.stringContaining('503') })
})
