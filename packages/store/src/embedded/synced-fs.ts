import fs from 'node:fs'
import { NodeFS } from '@electric-sql/pglite/nodefs'

type Init = NodeFS['init']

interface Stream {
  /** The descriptor on the host. A directory has none. */
  nfd?: number
  node: unknown
}

interface Mount {
  stream_ops: { fsync?(stream: Stream): number }
  realPath(node: unknown): string
}

/** Emscripten's number for an I/O error. */
const EIO = 29

/** PGlite's file system, with the `fsync` that it lacks. It is in place before crash recovery starts. */
export class SyncedFs extends NodeFS {
  override async init(...parameters: Parameters<Init>): ReturnType<Init> {
    const { emscriptenOpts } = await super.init(...parameters)
    const addFsync = (module: object): void => {
      const mount = (module as { NODEFS: Mount }).NODEFS
      mount.stream_ops.fsync = ({ nfd, node }) => {
        try {
          if (nfd === undefined) syncDirectory(mount.realPath(node))
          else fs.fsyncSync(nfd)
          return 0
        } catch {
          return EIO
        }
      }
    }
    return { emscriptenOpts: { ...emscriptenOpts, preRun: [addFsync, ...(emscriptenOpts.preRun ?? [])] } }
  }
}

/** Makes a directory's names durable. Windows has no such call, and journals them. */
export function syncDirectory(path: string): void {
  if (process.platform === 'win32') return
  const fd = fs.openSync(path, 'r')
  try {
    fs.fsyncSync(fd)
  } finally {
    fs.closeSync(fd)
  }
}
