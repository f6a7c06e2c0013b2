import { Writable } from 'node:stream'

/**
 * Takes the process's standard output for the protocol. Until `release`, whatever else is written to it, by a
 * plugin's `console.log` or a library's banner, goes to standard error.
 */
export function reserveStdout(): { output: Writable; release(): void } {
  const { stdout, stderr } = process
  const { write } = stdout
  const output = new Writable({ write: (chunk, encoding, done) => void write.call(stdout, chunk, encoding, done) })
  // Each reply that waits for a slow client listens for "drain".
  output.setMaxListeners(0)
  // A client that has gone shows as a failed write to `output`. Unheard, the same error would end the process.
  stdout.on('error', () => {})
  stdout.write = stderr.write.bind(stderr)
  return {
    output,
    release() {
      stdout.write = write
    },
  }
}
