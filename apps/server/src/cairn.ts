#!/usr/bin/env node
import { plainHook } from './hooks/plain.js'
import { guardStreams } from './terminal/streams.js'

guardStreams()
const hook = plainHook(process.argv.slice(2))
if (hook) await (await import('./hooks/run.js')).runHook(hook)
else await (await import('./run.js')).run(process.argv)
