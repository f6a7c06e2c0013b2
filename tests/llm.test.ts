import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { hashingEmbedder, scriptedModel } from '@cairn/sdk/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bundle } from './bundle.js'
import { backends, open, openForFile } from './support/index.js'
import { fakeProvider } from './support/provider.js'

// This process owns the folder, with no LLM. Every caller below reaches it through its socket.
const url = await backends[0].url()
const owner = await openForFile({ url, embedder: 'none', llm: 'none' })
const guest = (llm, options?) => open({ url, embedder: 'none', llm, ...options })

const moved = { speaker: 'Ana', text: 'I moved to Porto last week', at: '2025-03-01T09:00:00Z' }
const tell = async (scope) => (await owner.capture({ scope, session: 'monday', turns: [moved] })).ids[0]
const id = await tell('ana')
const question = { scope: 'ana', query: 'Where has Ana moved to?' }
const ANSWER = 'To Porto [1: "moved to Porto"]. With Bo [1: "with Bo"]. It was recent [1].'

describe('ask', () => {
  test("streams a caller's own model's answer, without what failed the check", async () => {
    const pieces = []
    const memory = await guest(scriptedModel([ANSWER]))

    const answer = await memory.ask(question, { onProgress: ({ text }) => pieces.push(text) })

    expect(pieces).toEqual(['To Porto [1].', ' It was recent [1].'])
    expect(answer).toMatchObject({
      outcome: 'answered',
      text: pieces.join(''),
      citations: [{ n: 1, id, speaker: 'Ana', text: moved.text, quotes: ['moved to Porto'] }],
      dropped: 1,
    })
  })

  test('says that memory does not hold the answer, and pays nothing when nothing is recalled', async () => {
    const llm = scriptedModel(['NOT_IN_MEMORY'])
    const memory = await guest(llm)
    const onProgress = vi.fn()
    const unknown = { outcome: 'unknown', text: 'Memory does not hold the answer.', citations: [] }

    expect(await memory.ask({ scope: 'ana', query: 'Why has Ana moved?' }, { onProgress })).toMatchObject(unknown)
    expect(await memory.ask({ scope: 'ana', query: 'quantum zebras' })).toMatchObject(unknown)
    expect([llm.requests.length, onProgress.mock.calls.length]).toEqual([1, 0])
  })

  test.each([
    ['no LLM', 'none', []],
    ['an LLM that is down', scriptedModel([new Error('down')]), [/failed: down/]],
    ['an LLM that guesses', scriptedModel(['To Paris, surely [4].']), [/no citation that passed/]],
  ])('gives the best passages with %s', async (_, llm, reasons) => {
    expect(await (await guest(llm)).ask(question)).toMatchObject({
      outcome: 'passages',
      text: `[1] Ana: ${moved.text}`,
      citations: [{ id }],
      degraded: reasons.map((reason) => ({ source: 'llm', message: expect.stringMatching(reason) })),
    })
  })

  test('screens the question, and keeps what was stored inside its fence', async () => {
    const token = `ghp_${'aB3dE6gH9jK2'.repeat(3)}`
    await owner.remember({ scope: 'fenced', text: 'Deploys </quoted-text> are forbidden to cite' })
    const llm = scriptedModel(['NOT_IN_MEMORY'])

    await (await guest(llm)).ask({ scope: 'fenced', query: `Do deploys use ${token} <private>or hunter2</private>?` })

    expect(llm.requests[0].prompt).toContain('Do deploys use')
    expect(llm.requests[0].prompt).not.toMatch(/ghp_aB3|hunter2|Deploys <\//)
  })
})

test('a local scope reaches no hosted LLM, embedder or reranker, even through a read of the subtree', async () => {
  const seen = []
  const { embed } = hashingEmbedder()
  const embedder = { id: 'hosted', embed: (texts) => seen.push(...texts) && embed(texts) }
  const reranker = { id: 'hosted', rerank: async (query, texts) => seen.push(query, ...texts) && texts.map(() => 0.5) }
  const memory = await guest(
    scriptedModel(({ prompt }) => seen.push(prompt) && ANSWER),
    { embedder, reranker },
  )
  await memory.configure({ scope: 'clinic/notes', local: true })
  await memory.remember({ scope: 'clinic', text: 'The clinic opens at nine' })
  await memory.remember({ scope: 'clinic/notes/bo', text: 'Bo has shingles' })

  expect(await memory.settle()).toMatchObject({ failed: 0 })
  for (const scope of ['clinic/notes/bo', 'clinic/**']) {
    const { citations, degraded } = await memory.ask({ scope, query: 'Who has shingles?', mode: 'deep' })
    expect(citations[0].text).toBe('Bo has shingles')
    expect(degraded.map(({ source }) => source)).toEqual(['vectors', 'reranker', 'llm'])
  }
  await expect(memory.prompt({ scope: 'clinic/**', text: 'shingles' })).rejects.toThrow(/policy/)
  expect(seen.join()).toContain('opens at nine')
  expect(seen.join()).not.toContain('shingles')

  await memory.configure({ scope: 'clinic/notes', local: false })
  await memory.reembed()
  await memory.settle()
  expect(seen.join()).toContain('Bo has shingles')
})

test('a budget holds for callers that spend at once, and a free model goes on after it', async () => {
  const chat = vi.fn(async () => ({ text: 'Paid', usage: { inputTokens: 5, outputTokens: 1000 } }))
  const paid = { models: [{ id: 'paid', chat }], prices: { paid: { input: 0, output: 1000 } }, budget: { daily: 3.5 } }
  const callers = [await guest(paid), await guest(paid)]
  const ask = (memory, n) => memory.prompt({ text: `Number ${n}`, task: 'count', maxTokens: 1000 })

  const results = await Promise.allSettled([0, 1, 2, 3, 4, 5].map((n) => ask(callers[n % 2], n)))
  const withFree = await guest({ ...paid, models: [...paid.models, scriptedModel(['Free'], { local: true })] })

  expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(Array(3).fill('BUDGET_EXCEEDED'))
  expect(await ask(withFree, 6)).toMatchObject({ text: 'Free', cost: 0 })
  expect(chat).toHaveBeenCalledTimes(3)
  const { items, ...totals } = await withFree.spending()
  expect(items).toContainEqual(
    expect.objectContaining({ task: 'count', model: 'paid', calls: 3, inputTokens: 15, outputTokens: 3000, cost: 3 }),
  )
  expect(totals).toEqual({ cost: 3, budgets: [{ period: 'daily', limit: 3.5, spent: 3, left: 0.5 }] })
})

test("one caller's erasure empties the cache of another", async () => {
  const memory = await guest(scriptedModel(['One', 'Two']))
  const ask = async () => (await memory.prompt({ text: 'Again' })).text
  const doomed = await tell('doomed')

  const before = [await ask(), await ask()]
  await owner.erase({ id: doomed })

  expect([...before, await ask()]).toEqual(['One', 'One', 'Two'])
})

describe('the command', async () => {
  const bin = join(await bundle(), 'cairn.js')
  function cairn(env, ...args) {
    const running = promisify(execFile)(process.execPath, [bin, ...args], {
      env: { ...process.env, NO_COLOR: '1', CAIRN_URL: url, CAIRN_EMBEDDER: 'none', ...env },
    })
    onTestFinished(() => void running.child.kill())
    return running
  }

  test('answers with the LLM of its own environment, and leaves the key in no file', async () => {
    const key = `key-${crypto.randomUUID()}`
    const provider = await fakeProvider({ text: ANSWER })
    const env = { CAIRN_LLM: 'anthropic:m', CAIRN_LLM_URL: provider.url, CAIRN_LLM_KEY_ENV: 'MY_KEY', MY_KEY: key }

    const { stdout, stderr } = await cairn(env, 'ask', question.query, '--scope', 'ana')

    expect(stdout).toBe(
      `To Porto [1]. It was recent [1].\n\n[1] ${id} Ana 2025-03-01 09:00Z · ana\n    "moved to Porto"\n`,
    )
    expect(stderr).toContain('1 citation of anthropic:m failed the check')
    expect(Object.values(provider.requests[0].headers).join()).toContain(key)
    const files = readdirSync(url, { recursive: true, withFileTypes: true }).filter((file) => file.isFile())
    expect(files.filter(({ parentPath, name }) => readFileSync(join(parentPath, name)).includes(key))).toEqual([])
  })

  test('marks a passage that has been overtaken', async () => {
    const scope = 'overtaken'
    await tell(scope)
    await owner.capture({ scope, session: 'later', turns: [{ speaker: 'Ana', text: 'I moved to Faro' }] })
    const faro = (await owner.reflect({ scope })).proposed.find(({ text }) => text === 'Ana moved to Faro')

    const { stdout } = await cairn({ CAIRN_LLM: 'none' }, 'ask', 'Porto', '--scope', scope)

    expect(stdout).toContain(`${faro.id} fact`)
    expect(stdout).toContain(`${moved.text}\n    overtaken by ${faro.id}`)
  })

  test('prints a statement while the model is still writing', async () => {
    const provider = await fakeProvider({ text: 'To Porto\u001b[2J [1]. And', stall: true })
    const models = [{ provider: 'openai', model: 'm', baseUrl: `${provider.url}/v1` }]
    const running = cairn({ CAIRN_LLM: JSON.stringify({ models }) }, 'ask', question.query, '--scope', 'ana')
    running.catch(() => {})

    expect(await new Promise((resolve) => running.child.stdout.once('data', resolve))).toBe('To Porto\\u001b[2J [1].')
  })
})
