#!/usr/bin/env node
import { createProgram } from './program.js'
import { reportFailure } from './terminal/failure.js'
import { guardStreams } from './terminal/streams.js'

guardStreams()
const program = createProgram(process.argv)
try {
  await program.parseAsync()
} catch (error) {
  process.exitCode = reportFailure(error, program)
}
