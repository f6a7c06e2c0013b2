import { type Extension, PGlite, type PGliteOptions } from '@electric-sql/pglite'
import { vector } from '@electric-sql/pglite-pgvector'

/** The version of Postgres inside the pinned PGlite. A data directory opens under no other. */
export const POSTGRES_MAJOR = '19'

const settings = {
  // Emscripten's fdatasync does nothing.
  wal_sync_method: 'fsync',
  shared_buffers: '32MB',
  min_wal_size: '32MB',
  max_wal_size: '128MB',
}

type Instantiate = (imports: { env: Record<string, unknown> }, done: unknown) => unknown

/**
 * Postgres sets alarms for chores, such as its statistics, and Emscripten makes each a timer that keeps the process alive.
 * None is needed: a timer cannot fire during a query, and the next query does the chores.
 */
const noAlarms: Extension = {
  name: 'no-alarms',
  async setup(_, options: { instantiateWasm: Instantiate }) {
    const instantiateWasm: Instantiate = (imports, done) => {
      imports.env._setitimer_js = () => 0
      return options.instantiateWasm(imports, done)
    }
    return { emscriptenOpts: { ...options, instantiateWasm } }
  },
}

export async function startEngine(options: Pick<PGliteOptions, 'fs' | 'loadDataDir'>): Promise<PGlite> {
  const startParams = [
    // -F turns fsync off.
    ...PGlite.defaultStartParams.filter((parameter) => parameter !== '-F'),
    ...Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
  ]
  return keepingExitCode(() => PGlite.create({ ...options, startParams, extensions: { vector, noAlarms } }))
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
