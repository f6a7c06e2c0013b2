import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { CairnError } from '@cairn/sdk'
import pg from 'pg'

export type Backend = 'embedded' | 'server'

/** The databases of one run, by name: folders under `folder`, and databases of their own on a Postgres server. */
export class Databases {
  readonly backends: Backend[]
  readonly #onServer = new Set<string>()

  constructor(
    private readonly folder: string,
    private readonly server?: string,
    wanted: readonly string[] = ['embedded', 'server'],
  ) {
    if (server && !(/^postgres(ql)?:/.test(server) && URL.canParse(server))) {
      throw new CairnError('INVALID_CONFIG', 'The server is not a postgres:// URL.', 'Check --server and DATABASE_URL.')
    }
    const available: Backend[] = server ? ['embedded', 'server'] : ['embedded']
    this.backends = available.filter((backend) => wanted.includes(backend))
  }

  /** The URL of a database, with whatever an earlier run in this folder left in it. */
  async url(backend: Backend, name: string): Promise<string> {
    if (backend === 'embedded') return join(this.folder, name)
    const database = this.#databaseFor(name)
    const found = await this.#query('select from pg_database where datname = $1', [database])
    if (found.rowCount === 0) await this.#query(`create database ${database}`)
    this.#onServer.add(database)
    return Object.assign(new URL(this.server ?? ''), { pathname: `/${database}` }).href
  }

  async empty(backend: Backend, name: string): Promise<string> {
    if (backend === 'embedded') rmSync(join(this.folder, name), { recursive: true, force: true })
    else await this.#drop(this.#databaseFor(name))
    return this.url(backend, name)
  }

  async removeAll(): Promise<void> {
    for (const database of this.#onServer) await this.#drop(database)
    // Synchronous, so that a database that is still open writes nothing in between.
    rmSync(this.folder, { recursive: true, force: true })
  }

  /** Named after the folder, so that runs never share one, and plain enough to stand in SQL. */
  #databaseFor(name: string): string {
    return `cairn_bench_${createHash('sha256').update(join(this.folder, name)).digest('hex').slice(0, 16)}`
  }

  async #drop(database: string): Promise<void> {
    await this.#query(`drop database if exists ${database} with (force)`)
  }

  async #query(text: string, values?: string[]): Promise<pg.QueryResult> {
    const client = new pg.Client(this.server)
    try {
      await client.connect()
      return await client.query(text, values)
    } catch (cause) {
      const hint = 'Check --server: it must be running, and its user must be allowed to create databases.'
      throw new CairnError('INVALID_CONFIG', `The server cannot be used: ${(cause as Error).message}.`, hint, { cause })
    } finally {
      await client.end()
    }
  }
}
