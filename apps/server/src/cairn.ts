#!/usr/bin/env node
import { isHook } from './commands/hook.js'
import { createProgram } from './program.js'
import { reportFailure } from './terminal/failure.js'
import { guardStreams } from './terminal/streams.js'

guardStreams()
const program = createProgram(process.argv)
try {
  await program.parseAsync()
} catch (error) {
  process.exitCode = reportFailure(error, program)
  if (isHook(program, process.argv.slice(2))) process.exit(0)
}
