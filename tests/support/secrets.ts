import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

export const newKey = () => randomBytes(32).toString('base64')

/** A word for each place where a user's text can stand. Each is its own stem, so the index holds it as it is. */
export const words = {
  text: 'zorblax',
  earlier: 'quixblat',
  speaker: 'Yevgrafix',
  session: 'snorkfuz',
  key: 'klaxwomp',
  title: 'tarbuzz',
  tag: 'glimfax',
  field: 'vorpalx',
  value: 'wumblox',
  reason: 'fnordix',
  setting: 'plimzap',
  subject: 'Brozwick',
  predicate: 'skrumpfx',
  object: 'dwindlox',
  alias: 'Hexflump',
  label: 'crindlax',
  verdict: 'thrumbox',
}

const SPEAKERS = [words.speaker, 'Ana', 'Ben']
const TOPICS = ['kettle', 'garden', 'invoice', 'bicycle', 'violin', 'harbour', 'lantern']

export function turnsOf(count, from = 0) {
  return Array.from({ length: count }, (_, index) => {
    const n = from + index
    const text = `The ${TOPICS[n % 7]} and the ${TOPICS[n % 5]} came to ${words.text} as item${n}`
    return { speaker: SPEAKERS[n % 3], key: `${words.key} ${n}`, at: new Date(1.7e12 + n * 6e4).toISOString(), text }
  })
}

/** Writes every one of `words` into a scope, and erases the turn `turnsOf(1, 3)`. */
export async function fill(memory, scope, turns = 12) {
  const ids = []
  // One job at a time, so that the vectors of two databases arrive in the same order.
  for (let from = 0; from < turns; from += 100) {
    const some = turnsOf(Math.min(100, turns - from), from)
    ids.push(...(await memory.capture({ scope, session: words.session, turns: some })).ids)
    await memory.settle()
  }
  await memory.configure({ scope, kinds: { [words.setting]: {} } })
  const labels = { title: words.title, tags: [words.tag], metadata: { [words.field]: words.value } }
  await memory.remember({ scope, key: words.key, text: `The code was ${words.earlier}` })
  const claim = await memory.remember({ scope, key: words.key, text: `The code is ${words.text}`, ...labels })
  await memory.update({ id: claim.id, pinned: true })
  await memory.remember({ scope, text: 'The violin is tuned weekly', requestId: 'request-1' })
  await fillGraph(memory, scope, ids[0])
  await memory.erase({ id: ids[3], reason: words.reason })
  await memory.settle()
  return { ids, claim }
}

async function fillGraph(memory, scope, source) {
  const { subject, predicate, object } = words
  await memory.addEntity({ scope, name: subject, aliases: words.alias })
  const { id } = await memory.propose({ scope, text: 'It has one', subject, predicate, object, sources: [source] })
  await memory.review({ id, verdict: 'approve', reason: words.verdict })
  await memory.feedback({ id, helpful: true })
  await memory.link({ scope, from: words.alias, to: 'Harbour', label: words.label })
  await memory.settle()
}

/** What a scope answers to reads of every sort. */
export async function answers(memory, scope) {
  const now = '2030-01-01T00:00:00.000Z'
  const recalls = [
    { query: 'item7' },
    { query: `violin and lantern at ${words.text}`, limit: 20 },
    { query: 'bicycel' },
    { query: `What did ${words.speaker} say of the kettle?` },
    { query: 'garden', speaker: 'Ana', session: words.session },
    { query: 'code', tags: [words.tag], metadata: { [words.field]: words.value } },
  ]
  const found = []
  for (const recall of recalls) {
    const { hits, degraded } = await memory.recall({ scope, now, ...recall })
    found.push({ degraded, hits: hits.map(({ text, score, why }) => ({ text, score, why })) })
  }
  for (const filter of [{ anyTags: [words.tag, 'other'] }, { speaker: 'Ben', limit: 500 }, { status: 'superseded' }]) {
    found.push({ hits: (await memory.list({ scope, ...filter })).items.map(({ text }) => text) })
  }
  const { items, links } = await memory.neighbors({ scope, of: words.alias })
  found.push({ hits: [...items.map(({ text }) => text), ...links.map(({ type, label = type }) => label)].sort() })
  return found
}

/** A dump shows bytes in hex. */
export function wordsIn(text) {
  const all = text.toLowerCase()
  const forms = (word) => [word.toLowerCase(), Buffer.from(word).toString('hex')]
  return Object.values(words).filter((word) => forms(word).some((form) => all.includes(form)))
}

export async function dumpOf(url) {
  return (await promisify(execFile)('pg_dump', [url], { maxBuffer: 2 ** 28 })).stdout
}

export function filesOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  return files.map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1')).join('\n')
}
