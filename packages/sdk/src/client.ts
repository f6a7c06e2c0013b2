// For short-lived commands: on a folder or a Cairn server, nothing here loads a schema, a database or a model.
import { EventEmitter } from 'node:events'
import type { Bus, Requester } from '@cairn/core'
import { progressBar } from '@cairn/llm/internal/progress'
import { envelopeOf } from './envelope.js'
import { hostedEmbedder } from './hosted-embedder.js'
import type { Ear, Link } from './link.js'
import { listeningOn } from './listen.js'
import { llmOf } from './llm-choice.js'
import { localModel } from './local-models.js'
import { locate } from './location.js'
import type { MemoryOptions } from './options.js'
import { folderLink } from './owner/folder-link.js'
import { readReviewPrompts } from './review-prompts.js'
import { safekeepingOf } from './safekeeping.js'

export { locate } from './location.js'
export { stopOwner } from './owner/stop-owner.js'
export { defaultPeerKey, syncWith } from './peers.js'

/** Having lost the race for a folder, give the winner this long before starting another process. */
const BETWEEN_STARTS_MS = 1000

export interface ClientOptions extends Pick<MemoryOptions, 'url' | 'author' | 'limits' | 'recipe' | 'plugins'> {
  embedder?: 'local' | 'none'
  /** Whether this process runs background jobs on a Postgres server. A folder's owner always does. */
  worker?: boolean
}

export interface Client extends Requester, Pick<Bus, 'on'> {
  close(): Promise<void>
}

/** Like `openMemory`, but a folder that has no owner gets a background one, which the next command finds warm. */
export async function connect({ worker = false, ...options }: ClientOptions = {}): Promise<Client> {
  const { url, isFolder, isRemote } = locate(options.url)
  // Plugins, peers and a hosted embedder run in the caller's process.
  const isWhole = isRemote ? options.plugins : !isFolder || options.plugins || hostedEmbedder(options.embedder)
  if (isWhole || process.env.CAIRN_PEERS)
    return (await import('./open-memory.js')).openMemory({ ...options, url, worker })

  const events = new EventEmitter().on('downloaded', progressBar())
  // A job's failure is no part of the command at hand, and `stats` counts it.
  const ear: Ear = { event: (name, event) => events.emit(name, event), report() {} }
  const link = isRemote
    ? await (await import('./remote/http-link.js')).httpLink(url, {}, ear)
    : await throughOwner(url, options, ear)

  return {
    request: (name, input, context) =>
      link.send(envelopeOf(name, input, options.author, context), context) as Promise<never>,
    on: listeningOn((name, listener) => {
      events.on(name, listener)
      return () => void events.off(name, listener)
    }, link),
    close: link.close,
  }
}

async function throughOwner(url: string, options: ClientOptions, ear: Ear): Promise<Link> {
  const setup = {
    embedder: localModel('embedder', options.embedder),
    reranker: localModel('reranker'),
    llm: llmOf(),
    reviewPrompts: await readReviewPrompts(),
    limits: options.limits,
    recipe: options.recipe,
    ...safekeepingOf({ url, isFolder: true }),
    worker: true,
  }
  let nextStart = 0
  return folderLink(url, setup, ear, {
    eager: false,
    async claim() {
      if (Date.now() < nextStart) return undefined
      const { spawnOwner } = await import('./owner/spawn-owner.js')
      if ((await spawnOwner(url, setup)).locked) nextStart = Date.now() + BETWEEN_STARTS_MS
      return undefined
    },
  })
}
