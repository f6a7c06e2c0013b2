import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Page } from 'playwright-core'
import type { Part } from '../bench.js'
import { load, withCairn } from '../cairn.js'
import { corpus, queriesOf } from '../data/corpus.js'
import { count, ms, note } from '../report.js'
import { SCOPE } from '../speed/loaded.js'
import { elapsed, percentile } from '../speed/timing.js'
import { cairnServe } from './servers.js'

const ROUNDS = 5
const PATIENCE_MS = 30_000

/** How long a person waits for each page that has to do with many memories. */
export const dashboard: Part = async function* (bench) {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'))
  const executablePath = process.env.CAIRN_CHROMIUM || onPath.find(existsSync)
  if (!executablePath) return note('The dashboard is left out: there is no chromium on PATH, or in CAIRN_CHROMIUM.')
  const { chromium } = await import('playwright-core')
  const turns = bench.sized(100_000)

  for (const backend of bench.databases.backends) {
    note(`Loading ${count(turns)} turns (${backend})`)
    const url = await bench.databases.url(backend, `keywords-${turns}`)
    const { key, id } = await withCairn({ url, embedder: 'none' }, async (memory) => {
      await memory.configure({ scope: SCOPE, reflection: false })
      await load(memory, SCOPE, corpus(bench.source, turns), turns)
      const [oldest] = (await memory.list({ scope: SCOPE, order: 'oldest', limit: 1 })).items
      return { key: (await memory.createKey({ scope: '**', role: 'admin' })).key, id: String(oldest?.id) }
    })
    const server = await cairnServe(url, 'none')
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
    try {
      const page = await browser.newPage()
      await page.goto(server.url)
      await page.getByLabel('API key').fill(key)
      await page.keyboard.press('Enter')
      await page.getByText('Growth').waitFor()
      const rows = await timePages(page, server.url, id, queriesOf(bench.source, ROUNDS))
      const title = `The dashboard, ${count(turns)} turns, ${backend}: ${ROUNDS} rounds`
      yield { title, columns: ['Until all of it shows', 'Median', 'Slowest'], rows }
    } finally {
      await Promise.all([browser.close(), server.stop()])
    }
  }
}

async function timePages(page: Page, url: string, id: string, queries: string[]): Promise<string[][]> {
  const samples = new Map<string, number[]>()
  async function time(name: string, act: () => Promise<unknown>, sign: string): Promise<void> {
    const isShown = `document.querySelector('${sign}') && !document.querySelector('.loading, [aria-busy=true]')`
    const taken = await elapsed(async () => {
      await act()
      // Asked in the page, since the driver's own waits look too seldom for a timing.
      await page.evaluate(`new Promise((shown, fail) => {
        setInterval(() => ${isShown} && shown(), 5)
        setTimeout(() => fail(new Error('${name} never showed')), ${PATIENCE_MS})
      })`)
    })
    samples.set(name, [...(samples.get(name) ?? []), taken])
  }
  async function open(name: string, path: string, sign: string): Promise<void> {
    await page.goto('about:blank')
    await time(name, () => page.goto(`${url}/#${path}?scope=${SCOPE}`), sign)
  }

  for (const query of queries) {
    await open('Home', '/', '.chart canvas')
    await open('The latest memories', '/search', '.rows li')
    await time('Hits, from the last key', () => page.getByRole('searchbox').fill(query), '.hit')
    await time(
      'Their context pack',
      () => page.getByRole('link', { name: 'Context pack' }).dispatchEvent('click'),
      '.pack',
    )
    await open('A memory', `/memory/${id}`, '.conversation li + li')
    await open('Review', '/review', '.empty')
    await open('Graph', '/graph', '.canvas canvas')
    await open('Timeline', '/timeline', '.moment')
  }
  return [...samples].map(([name, taken]) => [name, ms(percentile(taken, 0.5)), ms(Math.max(...taken))])
}
