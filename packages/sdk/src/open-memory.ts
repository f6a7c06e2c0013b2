import {
  type Bus,
  CairnError,
  createBus,
  type Input,
  type OperationName,
  type Output,
  operations,
  type Requester,
} from '@cairn/core'
import {
  type ExportInput,
  type ExportOptions,
  type ExportResult,
  exportTo,
  type ImportInput,
  type ImportOptions,
  type ImportResult,
  importFiles,
  syncVault,
  type VaultInput,
  type VaultOptions,
  type VaultResult,
} from '@cairn/ingest'
import { progressBar } from '@cairn/llm/internal/progress'
import { recallPeers, type SyncOptions, type SyncResult } from '@cairn/sync'
import { envelopeOf } from './envelope.js'
import { InFlight } from './in-flight.js'
import type { Link } from './link.js'
import { listeningOn } from './listen.js'
import { locate } from './location.js'
import { serverHoldsKey } from './master-key.js'
import { checkOptions, type MemoryOptions, setupOf } from './options.js'
import { defaultPeerKey, peersOf, reach, residencyOf, type SyncInput, syncWith } from './peers.js'
import { installersOf } from './plugins/plugin.js'

export interface CallOptions<Progress = unknown> {
  signal?: AbortSignal
  /** Gets what an operation has to show before it is done, such as the words of an answer. */
  onProgress?: (value: Progress) => void
}

type OptionsOf<Name> = CallOptions<Name extends 'ask' | 'prompt' ? { text: string } : unknown>

type Method<Name extends OperationName> =
  Record<string, never> extends Input<Name>
    ? (input?: Input<Name>, options?: OptionsOf<Name>) => Promise<Output<Name>>
    : (input: Input<Name>, options?: OptionsOf<Name>) => Promise<Output<Name>>

type Methods = { [Name in OperationName]: Method<Name> }

/** An open memory, with a method for each operation. `request` also reaches those that plugins add. */
export interface Cairn extends Methods, Requester, Pick<Bus, 'on'> {
  import(input: ImportInput, options?: Omit<ImportOptions, 'limits'>): Promise<ImportResult>
  export(input: ExportInput, options?: ExportOptions): Promise<ExportResult>
  syncVault(input: VaultInput, options?: VaultOptions): Promise<VaultResult>
  sync(input: SyncInput, options?: SyncOptions): Promise<SyncResult>
  /** Waits for the writes in flight and cancels the reads. Background jobs stay queued. */
  close(): Promise<void>
}

export async function openMemory(options: MemoryOptions = {}): Promise<Cairn> {
  checkOptions(options)
  const { limits, author = 'local', onError, plugins = [] } = options
  const installers = installersOf(plugins)
  const location = locate(options.url, options)
  if (location.isRemote && options.encryption) throw serverHoldsKey()
  if (!location.isRemote && options.apiKey) throw keyWithoutServer()
  const peers = new Map([...peersOf(options)].map(([name, peer]) => [name, reach(peer, options)]))
  const { setup, made } = await setupOf(location, options)

  // Plugins live on this bus. The operations that they leave to Cairn go on to wherever the database is open.
  const bus = createBus({
    limits,
    onError,
    forward: (name, input, context) => link.send(envelopeOf(name, input, author, context), context),
  })
  bus.on('downloaded', progressBar())
  const ear = { event: bus.emit, report: bus.report }
  // A client of a Cairn server loads no database.
  const link: Link = location.isRemote
    ? await (await import('./remote/http-link.js')).httpLink(location.url, options, ear)
    : await (await import('./open-link.js')).openLink(location, setup, ear, options.migrate)
  bus.on = listeningOn(bus.on, link)

  const inFlight = new InFlight()
  const request: Requester['request'] = (name, input, context) =>
    inFlight.run(isRead(name), context?.signal, (signal) =>
      bus.request(name, input, { principal: { id: author }, ...context, signal }),
    )
  const methods = Object.keys(operations).map((name) => [
    name,
    (input: never, { signal, onProgress }: CallOptions = {}) =>
      request(name as OperationName, input, { signal, progress: onProgress }),
  ])
  let closed: Promise<void> | undefined

  const memory: Cairn = {
    ...(Object.fromEntries(methods) as Methods),
    request,
    on: bus.on,
    import: (input, how) => importFiles(memory, input, { ...how, limits }),
    export: (input, how) => exportTo(memory, input, how),
    syncVault: (input, how) => syncVault(memory, input, how),
    sync: (input, how) =>
      inFlight.run(true, how?.signal, (signal) =>
        syncWith(memory, input, {
          ...options,
          apiKey: defaultPeerKey(location.isRemote),
          onError: undefined,
          ...how,
          signal,
        }),
      ),
    close() {
      closed ??= inFlight
        .end()
        .then(() => Promise.all([...peers.values()].map((peer) => peer.close())))
        .then(link.close)
        .finally(() => made?.close?.())
      return closed
    },
  }

  try {
    for (const install of installers) await install(bus)
    // With none of its own, a client of a Cairn server leaves the names to that server.
    if (peers.size > 0) bus.use(recallPeers({ byName: peers, residency: residencyOf(options) }))
    return memory
  } catch (error) {
    await memory.close()
    throw error
  }
}

/** With its url left out, a client would otherwise write to a database of its own, as that one's owner. */
function keyWithoutServer(): CairnError {
  const hint = "Give the server's https:// URL as url or CAIRN_URL. A model's key is named by its apiKeyEnv."
  return new CairnError('INVALID_CONFIG', 'An apiKey was given, but the url is not that of a Cairn server.', hint)
}

function isRead(name: string): boolean {
  return Object.hasOwn(operations, name) && operations[name as OperationName].effect === 'read'
}
