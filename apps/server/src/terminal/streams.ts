/** Output that nobody reads, as after `| head`, is no failure. Output that is lost, as on a full disk, is one. */
export function guardStreams(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (isClosedPipe(error)) return
    process.once('beforeExit', () => {
      // The command may have reported it itself.
      if (process.exitCode) return
      process.stderr.write(`FILE_UNWRITABLE: Cannot write the output: ${error.message}.\nSend it somewhere else.\n`)
      process.exitCode = 1
    })
  })
  process.stderr.on('error', () => {})
}

export function isClosedPipe(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  return ('code' in error && error.code === 'EPIPE') || isClosedPipe(error.cause)
}
