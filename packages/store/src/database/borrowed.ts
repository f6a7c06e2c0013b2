import { CairnError } from '@cairn/core'
import type { PostgresPool, PostgresPoolClient } from 'kysely'
import type pg from 'pg'
import { type Connection, databaseOn } from './connection.js'
import { types } from './parsers.js'

/** A `Pool` of the package pg, or of one that is compatible with it. */
export interface Pool {
  readonly totalCount: number
  connect(): Promise<unknown>
}

/** Works on a pool that is someone else's. Each connection goes back as it came, and the pool is never ended. */
export function connectThrough(pool: Pool): Connection {
  // A single client also has `connect`, but two transactions on it would run into each other.
  if (typeof pool.connect !== 'function' || typeof pool.totalCount !== 'number') {
    throw new CairnError('INVALID_CONFIG', 'The option pool is not a pool.', 'Pass a Pool of the package pg.')
  }
  const loans = new Set<Promise<void>>()
  let ended = false

  async function borrow(returned: () => void): Promise<PostgresPoolClient> {
    const client = (await pool.connect()) as pg.PoolClient
    // A dropped connection fails the query that is using it. Unheard, it would also end the process.
    client.on('error', ignore)
    const query = (text: string, values: unknown[]): Promise<unknown> => client.query({ text, values, types })
    const release = (): void => {
      client.release()
      client.off('error', ignore)
      returned()
    }
    return { query, release } as PostgresPoolClient
  }

  const lender: PostgresPool = {
    connect: () =>
      new Promise((resolve, reject) => {
        if (ended) throw new Error('The store has been closed.')
        const loan = new Promise<void>((returned, failed) => void borrow(returned).then(resolve, failed))
          .catch(reject)
          .finally(() => loans.delete(loan))
        loans.add(loan)
      }),
    async end() {
      ended = true
      await Promise.all(loans)
    },
  }
  return { db: databaseOn(lender), label: 'the given pool', shared: true, written() {}, close: lender.end }
}

function ignore(): void {}
