// The background owner of the folder named on the command line. It exits when nobody has needed it for a while.
import { CairnError } from '@cairn/core'
import { readAddress } from './owner/dial.js'
import { Owner } from './owner/owner.js'
import type { Started } from './owner/protocol.js'
import { safekeepingOf } from './safekeeping.js'

const DEFAULT_IDLE_SECONDS = 600
const LOOK_EVERY_MS = 500

const folder = String(process.argv[2])
const idleSeconds =
  Number(process.env.CAIRN_IDLE_SECONDS) > 0 ? Number(process.env.CAIRN_IDLE_SECONDS) : DEFAULT_IDLE_SECONDS
let owner: Owner | undefined
let stopping = false

function stop(): void {
  if (stopping) return
  stopping = true
  void Promise.resolve(owner?.close()).finally(() => process.exit())
}

function watch(watched: Owner): void {
  let idleMs = 0
  setInterval(() => {
    if (stopping) return
    // The folder was removed. Closing the database would write into whatever has taken its place.
    if (readAddress(folder)?.token !== watched.token) process.exit()
    idleMs = watched.idle ? idleMs + LOOK_EVERY_MS : 0
    if (idleMs > idleSeconds * 1000) stop()
  }, LOOK_EVERY_MS)
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, stop)
}

let started: Started
try {
  owner = await Owner.claim(folder, { safekeeping: safekeepingOf({ url: folder, isFolder: true }), stop })
  if (owner) watch(owner)
  started = { locked: !owner }
} catch (error) {
  started = { error: CairnError.from(error).toJSON() }
}
// Whoever started it may have gone, which is no reason to fail.
process.send?.(started, undefined, undefined, () => {})
