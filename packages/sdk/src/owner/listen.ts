import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { chmod, mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises'
import { createServer, type Server, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Address, addressFile, runFolder } from './protocol.js'

/** Linux allows a socket's path 108 bytes and macOS 104. A longer one is cut short without a word. */
const LONGEST_PATH = 100

export interface Listener {
  address: Address
  /** Stops taking connections. Those that it has stay open. */
  close(): Promise<void>
}

/** Listens where only this user can connect, and writes down where. The caller holds the folder's lock. */
export async function listen(folder: string, onConnection: (socket: Socket) => void): Promise<Listener> {
  const run = runFolder(folder)
  await rm(run, { recursive: true, force: true })
  await mkdir(run, { mode: 0o700 })
  const server = createServer(onConnection).unref()
  const { socket, elsewhere } = await bind(server, run)

  const address = { socket, token: randomUUID(), pid: process.pid }
  const draft = join(run, 'draft')
  await writeFile(draft, JSON.stringify(address), { mode: 0o600 })
  await rename(draft, addressFile(folder))
  return {
    address,
    async close() {
      server.close()
      for (const directory of [run, elsewhere ?? run]) await rm(directory, { recursive: true, force: true })
    },
  }
}

async function bind(server: Server, run: string): Promise<{ socket: string; elsewhere?: string }> {
  const listenOn = async (socket: string): Promise<string> => {
    await once(server.listen(socket), 'listening')
    if (process.platform !== 'win32') await chmod(socket, 0o600)
    return socket
  }
  if (process.platform === 'win32') return { socket: await listenOn(`\\\\.\\pipe\\cairn-${randomUUID()}`) }

  const inFolder = join(run, 'socket')
  // Some file systems hold no sockets.
  const socket = Buffer.byteLength(inFolder) <= LONGEST_PATH && (await listenOn(inFolder).catch(() => undefined))
  if (socket) return { socket }
  const elsewhere = await mkdtemp(join(tmpdir().length > LONGEST_PATH / 2 ? '/tmp' : tmpdir(), 'cairn-'))
  return { socket: await listenOn(join(elsewhere, 'socket')), elsewhere }
}
