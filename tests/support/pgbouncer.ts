import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { afterFile } from './cleanup.js'
import { tempDir } from './temp-dir.js'

const PGBOUNCER = '/usr/sbin/pgbouncer'

/** `scripts/postgres.sh` installs it, so CI never skips it. */
export const hasPgBouncer = existsSync(PGBOUNCER) || Boolean(process.env.CAIRN_PG_DIR)

/**
 * Puts a real PgBouncer in transaction mode before a database, and gives the URL that leads through it. It takes its
 * few connections in turn and resets each after every transaction, so that nothing can lean on a session.
 */
export async function behindPgBouncer(url) {
  const target = new URL(url)
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')

  const file = join(tempDir(), 'pgbouncer.ini')
  const password = target.password && `password=${decodeURIComponent(target.password)}`
  writeFileSync(
    file,
    `[databases]
    * = host=${target.hostname} port=${target.port || 5432} user=${target.username} ${password}
    [pgbouncer]
    listen_addr = 127.0.0.1
    listen_port = ${port}
    unix_socket_dir =
    auth_type = any
    pool_mode = transaction
    default_pool_size = 3
    server_round_robin = 1
    server_reset_query_always = 1
    log_connections = 0
    log_disconnections = 0`.replace(/^ +/gm, ''),
  )
  // It refuses to run as root.
  const child = spawn(PGBOUNCER, [...(process.getuid() === 0 ? ['-u', 'nobody'] : []), file])
  afterFile(() => child.kill('SIGKILL'))
  let log = ''
  for await (const line of createInterface({ input: child.stderr })) {
    log += `${line}\n`
    if (!line.includes('process up')) continue
    setImmediate(() => child.stderr.resume())
    return Object.assign(target, { host: `127.0.0.1:${port}` }).href
  }
  throw new Error(`PgBouncer did not start:\n${log}`)
}
