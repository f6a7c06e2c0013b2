import type { Bus } from '@cairn/core'
import type { Network } from '../url/network.js'
import { addDocument } from './add-document.js'
import { captureDocuments } from './store/capture-documents.js'
import { followDocument } from './store/follow.js'
import { summarise } from './store/summarise.js'

/** Handles `addDocument` and `captureDocuments`, on a bus that has the ledger and a store. */
export function installDocuments(bus: Bus, { network }: { network?: Network } = {}): void {
  bus.use(followDocument)
  bus.handle('addDocument', (input, call) => addDocument(input, call, bus.limits, network))
  bus.handle('captureDocuments', captureDocuments)
  bus.handle('ingest.summarise', summarise)
}
