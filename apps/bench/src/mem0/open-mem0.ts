import { mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Embedder } from '@cairn/sdk'
import { lineOf, type Session } from '../data/sessions.js'
import { embedQuery } from '../models/vectors.js'
import { installMem0 } from './install.js'

/** The part of `mem0ai/oss` that we use. It is not installed with the project, so its own types are out of reach. */
interface Mem0Memory {
  add(messages: { role: string; content: string }[], options: object): Promise<{ results: { id: string }[] }>
  search(query: string, options: object): Promise<{ results: { id: string }[] }>
  vectorStore?: { close?(): Promise<void> }
  _entityStore?: { close?(): Promise<void> }
}

export interface Mem0 {
  add(session: Session): Promise<void>
  /** The ids of the best turns. */
  search(query: string, limit: number): Promise<string[]>
  close(): Promise<void>
}

export interface Mem0Options {
  /** Where mem0 is installed. */
  home: string
  /** A folder for its SQLite store, a `postgres://` URL for pgvector, or nothing for SQLite in memory. */
  url?: string
  embedder: Embedder
}

const USER = 'bench'

/** One user's memory in mem0, with no LLM and no telemetry. */
export async function openMem0({ home, url, embedder }: Mem0Options): Promise<Mem0> {
  installMem0(home)
  Object.assign(process.env, { MEM0_TELEMETRY: 'false', MEM0_DIR: join(home, 'state') })
  const { Memory }: { Memory: new (config: object) => Mem0Memory } = createRequire(join(home, 'package.json'))(
    'mem0ai/oss',
  )
  const model = {
    embedQuery: async (text: string) => Array.from(await embedQuery(embedder, text)),
    embedDocuments: (texts: string[]) => Promise.all(texts.map(model.embedQuery)),
  }
  const memory = new Memory({
    embedder: { provider: 'langchain', config: { model } },
    // It insists on an LLM, which `infer: false` never calls.
    llm: { provider: 'openai', config: { apiKey: 'unused' } },
    vectorStore: storeAt(url, (await model.embedQuery('size')).length),
    // Its log of changes would be one more write for each turn.
    disableHistory: true,
  })
  const turnIds = new Map<string, string>()

  return {
    async add({ turns }) {
      // Its SQLite store never leaves the thread, and Ctrl-C must be heard.
      await setImmediate()
      const messages = turns.map((turn) => ({ role: 'user', content: lineOf(turn) }))
      const { results } = await memory.add(messages, { userId: USER, infer: false })
      if (results.length !== turns.length) throw new Error(`mem0 kept ${results.length} of ${turns.length} turns`)
      for (const [index, { id }] of results.entries()) turnIds.set(id, turns[index]?.id ?? '')
    },
    async search(query, topK) {
      await setImmediate()
      // Its default threshold would drop weak hits, and a recall figure can only gain from them.
      const { results } = await memory.search(query, { topK, threshold: 0, filters: { user_id: USER } })
      return results.map(({ id }) => turnIds.get(id) ?? '')
    },
    async close() {
      await Promise.all([memory.vectorStore?.close?.(), memory._entityStore?.close?.()])
    },
  }
}

function storeAt(url: string | undefined, dimension: number): object {
  if (url && /^postgres(ql)?:/.test(url)) {
    return {
      provider: 'pgvector',
      config: { connectionString: url, hnsw: true, dimension, embeddingModelDims: dimension },
    }
  }
  if (url) mkdirSync(url, { recursive: true })
  return { provider: 'memory', config: { dimension, dbPath: url ? join(url, 'vectors.db') : ':memory:' } }
}
