import { PGlite, type PGliteOptions } from '@electric-sql/pglite'
import { vector } from '@electric-sql/pglite-pgvector'

/** The version of Postgres inside the pinned PGlite. A data directory opens under no other. */
export const POSTGRES_MAJOR = '19'

const settings = {
  // Emscripten's fdatasync does nothing.
  wal_sync_method: 'fsync',
  // Its timer would repeat for ever, and keep the process alive.
  log_startup_progress_interval: '0',
  shared_buffers: '32MB',
  min_wal_size: '32MB',
  max_wal_size: '128MB',
}

export async function startEngine(options: Pick<PGliteOptions, 'fs' | 'loadDataDir'>): Promise<PGlite> {
  const startParams = [
    // -F turns fsync off.
    ...PGlite.defaultStartParams.filter((parameter) => parameter !== '-F'),
    ...Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
  ]
  return keepingExitCode(() => PGlite.create({ ...options, startParams, extensions: { vector } }))
}

export function stopEngine(engine: PGlite): Promise<void> {
  return keepingExitCode(() => engine.close())
}

/** Emscripten takes the exit status of the program inside it for that of the whole process. */
async function keepingExitCode<Result>(work: () => Promise<Result>): Promise<Result> {
  const { exitCode } = process
  try {
    return await work()
  } finally {
    process.exitCode = exitCode
  }
}
